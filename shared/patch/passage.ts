import { fold } from '../contract/fold';
import { plainOf } from '../plan/blocks/inline/plain';
import type { PlanReading } from '../plan/items/reading';
import { cutOfLine, paragraphAfter } from '../plan/items/sites';
import { isBlank, nextFilled, type Line } from '../plan/outline/lines';
import { exactFirst, firstThatHolds, inFile, refuseAsUnsafe } from './attempt';
import { quoted } from './describe';
import { effectOf } from './effect';
import { Marks, markWords } from './marks';
import { markAt, removal, revertsOf } from './splice';
import type { ItemIntent, PatchOptions, Patched, Refusal, Splice } from './types';
import { areSame } from './verify';

const squeezed = (text: string): string => fold(text).replaceAll(' ', '');

/** The line on which a passage ends. It is as the screen showed it, so only its letters and digits count. */
function lastLineOf(lines: Line[], passage: string): Line | undefined {
  const texts = lines.map(({ content }) => squeezed(plainOf(content)));
  // Of a long one, only the two ends are quoted.
  const wanted = squeezed(passage.split(' … ').at(-1) ?? '');
  const start = wanted ? texts.join('').indexOf(wanted) : -1;
  let length = 0;
  return start < 0
    ? undefined
    : lines.find((_, i) => (length += texts[i]?.length ?? 0) >= start + wanted.length);
}

/** The end of its paragraph, list, table or fence. */
function endOfBlock(lines: Line[], line: Line): Line {
  let last = line;
  for (let next; (next = lines[nextFilled(lines, last.index + 1)]); last = next) {
    const isAcrossGap = next.index > last.index + 1;
    const goesOn = next.indent > 0 || lines[next.index - 1]?.role === 'fence';
    if (next.role === 'heading' || next.role === 'hidden' || (isAcrossGap && !goesOn)) break;
  }
  return last;
}

/** The ways to leave a note on a passage: below it, else below its section's heading, else at the end. */
function noteCandidates(
  { source: { lines }, plan }: PlanReading,
  sectionId: string | undefined,
  passage: string,
  mark: string,
): Splice[][] {
  const section = plan.sections.find(({ id }) => id === sectionId);
  const own = section && lines.slice(section.line - 1, section.endLine);
  const found = (own && lastLineOf(own, passage)) ?? lastLineOf(lines, passage);
  const places = [
    found && endOfBlock(lines, found),
    own?.[0],
    lines.find(({ role }) => role === 'heading'),
    lines.findLast((line) => !isBlank(line) && line.role !== 'hidden'),
  ];
  return places.flatMap((line) => (line ? [[markAt(paragraphAfter(lines, line), mark)]] : []));
}

function unnoteCandidates({ source, plan }: PlanReading, words: string): Splice[][] {
  const notes = plan.notes.filter(({ text }) => text === words);
  return [notes.map(({ line }) => removal(cutOfLine(source.lines, source.line(line - 1))))];
}

/** Leaves a note on words that are no item's, or takes one away. */
export function noteOnPassage(
  text: string,
  before: PlanReading,
  intent: ItemIntent & { type: 'note' | 'unnote' },
  options: PatchOptions,
): Patched | Refusal {
  const { id, type, sectionId, passage = '' } = intent;
  const words = markWords(intent.text);
  const mark = new Marks(before.source.terms.markers, options).note(words);
  const fresh =
    type === 'note' ? noteCandidates(before, sectionId, passage, mark) : unnoteCandidates(before, words);
  const holds = ({ plan, entries }: PlanReading): boolean =>
    effectOf(plan, intent) === 'holds' && areSame(before.entries, entries);
  const attempt = holds(before)
    ? { splices: [], text, after: before }
    : firstThatHolds(text, exactFirst(text, intent, 0, inFile(text, before, fresh)), options, holds);
  if (!attempt) return refuseAsUnsafe(quoted(passage));
  const { splices } = attempt;
  return {
    ok: true,
    splices,
    text: attempt.text,
    plan: attempt.after.plan,
    intent,
    target: { id, seen: id },
    label: `${type === 'note' ? 'Left a note on' : 'Removed a note from'} ${quoted(passage)}`,
    inverse: { ...intent, type: type === 'note' ? 'unnote' : 'note', reverts: revertsOf(text, splices, 0) },
  };
}
