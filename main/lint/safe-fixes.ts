import { isDeepStrictEqual } from 'node:util';
import { normalizeHeading } from '../../shared/contract/classify';
import type { PlanFacts } from '../../shared/plan/types';
import { sameContent } from './content';
import { editLines, type LineEdit } from '../disk/line-edits';
import type { ParsedText } from './parsed-text';

const pick = <Value>(value: Value, ...keys: (keyof Value)[]): unknown[] => keys.map((key) => value[key]);

/** The items of a plan, for comparing. Ids are left out, since they change with the headings above. */
function itemsIn({ tasks, decisions, drafts }: PlanFacts): unknown[] {
  const positions = new Map<string | null, number>(tasks.map(({ id }, index) => [id, index]));
  return [
    tasks.map((task) => [
      ...pick(task, 'text', 'state', 'due', 'status', 'notes'),
      positions.get(task.parentId),
    ]),
    decisions.map((decision) => [
      ...pick(decision, 'question', 'recommended', 'answer', 'notes'),
      decision.options.map((option) => pick(option, 'key', 'text')),
    ]),
    drafts.map((draft) =>
      pick(draft, 'to', 'cc', 'bcc', 'subject', 'thread', 'body', 'hold', 'state', 'notes'),
    ),
  ];
}

export function sameItems(before: PlanFacts, after: PlanFacts): boolean {
  return isDeepStrictEqual(itemsIn(before), itemsIn(after));
}

/**
 * Whether a fix kept a plan's meaning. Only the title may be added or removed, and it may have been a section
 * before.
 */
function sameMeaning(before: PlanFacts, after: PlanFacts): boolean {
  const titles = [before, after].flatMap(({ title }) => (title === null ? [] : normalizeHeading(title)));
  const frameOf = ({ date, frontMatter, sections }: PlanFacts): unknown[] => [
    date,
    frontMatter,
    sections
      .map(({ heading, kind }) => [normalizeHeading(heading), kind] as const)
      .filter(([heading]) => !titles.includes(heading)),
  ];
  return isDeepStrictEqual(frameOf(before), frameOf(after)) && sameItems(before, after);
}

/** The edited reading, or null if it would lose a word, mean something else or make a managed block drift. */
function tryEdits(reading: ParsedText, edits: LineEdit[]): ParsedText | null {
  const edited = reading.withText(editLines(reading.text, edits));
  const blocks = ({ managedBlocks }: ParsedText): string[] => managedBlocks.map(({ content }) => content);
  const isSame =
    sameContent(reading.outline, edited.outline) &&
    isDeepStrictEqual(blocks(reading), blocks(edited)) &&
    sameMeaning(reading.plan, edited.plan);
  return isSame ? edited : null;
}

export function firstSafeFix(reading: ParsedText, alternatives: LineEdit[][]): ParsedText | null {
  for (const edits of alternatives) {
    const edited = tryEdits(reading, edits);
    if (edited) return edited;
  }
  return null;
}

/** Applies as many of the fixes as leave the meaning alone, halving to find those that do not. */
export function applySafeFixes(reading: ParsedText, fixes: LineEdit[][]): ParsedText {
  let accepted: LineEdit[] = [];
  let result = reading;
  function attempt(batch: LineEdit[][]): void {
    const edits = accepted.concat(batch.flat());
    const edited = tryEdits(reading, edits);
    if (edited) [accepted, result] = [edits, edited];
    else if (batch.length > 1) {
      attempt(batch.slice(0, batch.length >> 1));
      attempt(batch.slice(batch.length >> 1));
    }
  }
  if (fixes.length > 0) attempt(fixes);
  return result;
}
