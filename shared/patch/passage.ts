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

type NoteIntent = ItemIntent & { type: 'note' | 'unnote' };

/** Runs of this many letters are compared. */
const RUN = 4;
const MOST_OCCURRENCES = 500;

/** How well the text before `end` agrees with `lead`: first by the letters that end both, then by the runs they share. */
function agreement(text: string, end: number, lead: string): number {
  let same = 0;
  while (same < lead.length && text[end - 1 - same] === lead[lead.length - 1 - same]) same += 1;
  const before = text.slice(Math.max(0, end - lead.length), end);
  const shared = [...lead].filter((_, at) => before.includes(lead.slice(at, at + RUN))).length;
  return same + shared / (lead.length + 1);
}

/**
 * The line on which a passage ends. The passage is text from the screen, so only letters and digits are
 * compared.
 */
function lastLineOf(lines: Line[], { passage = '', upTo = '' }: NoteIntent): Line | undefined {
  const texts = lines.map(({ content }) => squeezed(plainOf(content)));
  const [whole, lead] = [texts.join(''), squeezed(upTo)];
  // A long passage is quoted by its two ends, and the last one is what matters here.
  const wanted = squeezed(passage.split(' … ').at(-1) ?? '');
  if (!wanted) return undefined;
  const ends: number[] = [];
  for (let at = -1; ends.length < MOST_OCCURRENCES && (at = whole.indexOf(wanted, at + 1)) >= 0;)
    ends.push(at + wanted.length);
  const scores = ends.map((end) => agreement(whole, end, lead));
  const end = ends[scores.indexOf(Math.max(...scores))] ?? Infinity;
  let length = 0;
  return lines.find((_, i) => (length += texts[i]?.length ?? 0) >= end);
}

/** The last line of the paragraph, list, table or fence that holds this line. */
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
  intent: NoteIntent,
  mark: string,
): Splice[][] {
  const section = plan.sections.find(({ id }) => id === intent.sectionId);
  const own = section && lines.slice(section.line - 1, section.endLine);
  const found = (own && lastLineOf(own, intent)) ?? lastLineOf(lines, intent);
  const places = [
    found && endOfBlock(lines, found),
    own?.[0],
    lines.find(({ role }) => role === 'heading'),
    lines.findLast((line) => !isBlank(line) && line.role !== 'hidden'),
  ];
  return places.flatMap((line) => (line ? [[markAt(paragraphAfter(lines, line), mark)]] : []));
}

function unnoteCandidates({ source }: PlanReading, twins: { line: number }[], near = Infinity): Splice[][] {
  const [nearest] = twins.toReversed().sort((a, b) => Math.abs(a.line - near) - Math.abs(b.line - near) || 0);
  return nearest ? [[removal(cutOfLine(source.lines, source.line(nearest.line - 1)))]] : [];
}

/**
 * Adds or removes a note on text that belongs to no item. Two passages may have notes with the same words.
 */
export function noteOnPassage(
  text: string,
  before: PlanReading,
  asked: NoteIntent,
  options: PatchOptions,
): Patched | Refusal {
  const { id, type, passage = '' } = asked;
  const words = markWords(asked.text);
  const twinsIn = ({ plan }: PlanReading): { line: number }[] =>
    plan.notes.filter((note) => note.text === words);
  const twins = twinsIn(before);
  const isDone = asked.copies !== undefined && effectOf(before.plan, asked) === 'holds';
  const intent = isDone
    ? asked
    : { ...asked, copies: type === 'note' ? twins.length + 1 : twins.length || 1 };
  const mark = new Marks(before.source.terms.markers, options).note(words);
  const fresh =
    type === 'note' ? noteCandidates(before, intent, mark) : unnoteCandidates(before, twins, intent.line);
  const holds = ({ plan, entries }: PlanReading): boolean =>
    effectOf(plan, intent) === 'holds' && areSame(before.entries, entries);
  const attempt = holds(before)
    ? { splices: [], text, after: before }
    : firstThatHolds(text, exactFirst(text, intent, 0, inFile(text, before, fresh)), options, holds);
  if (!attempt) return refuseAsUnsafe(quoted(passage));
  const { splices, after } = attempt;
  const written = twinsIn(after).find(({ line }, at) => line !== twins[at]?.line);
  return {
    ok: true,
    splices,
    text: attempt.text,
    plan: attempt.after.plan,
    intent,
    target: { id, seen: id },
    label: `${type === 'note' ? 'Left a note on' : 'Removed a note from'} ${quoted(passage)}`,
    inverse: {
      ...intent,
      type: type === 'note' ? 'unnote' : 'note',
      line: written?.line,
      reverts: revertsOf(text, splices, 0),
    },
  };
}
