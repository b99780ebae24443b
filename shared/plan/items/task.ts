import { fold } from '../../contract/fold';
import { LINE_METADATA, readDoneMark } from '../blocks/inline/done-mark';
import { joinWrapped, plainOf } from '../blocks/inline/plain';
import type { Region } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { unescapeCell, type Cell } from '../blocks/tables';
import { blocksOf, startingIn, type Block } from '../blocks/tree';
import type { TaskCandidate } from '../candidates/tasks/index';
import { statesLacking, tagsIn } from '../candidates/tasks/words';
import { askDialects, dialectsOf } from '../dialects/index';
import { innerPrefix, trimmedEnd, withContent, withoutCuts, type Line } from '../outline/lines';
import type { TaskFacts } from '../types';
import { UNNAMED, type TaskEntry } from './entry';
import {
  cellOpening,
  cutOfLine,
  lineAfter,
  notesIn,
  notesInCell,
  paragraphAfter,
  type MarkSpot,
} from './sites';

/** Words alone, so that a change of emphasis or of marks keeps an item's identity. */
function contentKey(unmarked: string): string {
  const words = unmarked.replace(LINE_METADATA, '');
  return fold(words) || words;
}

/** A note is a sub-bullet, below the lines that go on from the task's own. */
function noteOpeningOf(
  source: Source,
  { shape, block, row, first, region, comments, inline }: TaskCandidate,
): MarkSpot {
  const { lines } = source;
  if (comments) return lineAfter(comments.below, comments.prefix);
  if (inline) return cellOpening(inline.place);
  if (row) return cellOpening(row.cells[row.at] as Cell);
  if (shape === 'heading') return paragraphAfter(lines, source.line(region.from - 1));
  if (!block) return paragraphAfter(lines, first);
  let last = block.lead.at(-1) as Line;
  for (const child of block.children)
    if (child.type === 'paragraph' && child.from === last.index + 1) last = child.lead.at(-1) as Line;
  const below = lines[last.index + 1];
  // A note is indented like the existing sublist, which would otherwise become its child.
  const isSublist = below?.marker && below.index < block.to && below.quote === first.quote;
  return lineAfter(
    last,
    `${isSublist ? below.text.slice(0, below.markerAt) : innerPrefix(first).padEnd(first.markerAt + 2)}- `,
  );
}

/** The notes among the comments under a listed task. */
function commentedNotes(source: Source, { below, prefix }: NonNullable<TaskCandidate['comments']>): Line[] {
  const comments: Line[] = [];
  for (let line; (line = source.lines[below.index + 1 + comments.length])?.text.startsWith(prefix);)
    comments.push(withContent(line as Line, (line as Line).text.slice(prefix.length)));
  return comments.filter((line) => source.isNote(line));
}

/** The blocks straight under a task. A paragraph has none of its own, so it takes the indented ones below it. */
function blocksUnder(source: Source, { shape, block, region, to }: TaskCandidate): readonly Block[] {
  if (shape === 'heading') return startingIn(blocksOf(source), { from: region.from, to });
  if (shape !== 'line' || !block) return shape === 'item' ? (block?.children ?? []) : [];
  const below = block.siblings.slice(block.position + 1, block.position + 40);
  const count = below.findIndex(
    ({ first, from }, i) => first.indent <= block.first.indent || from > (below[i - 1] ?? block).to,
  );
  return below.slice(0, count < 0 ? undefined : count);
}

function stateOf(
  source: Source,
  { words }: TaskCandidate,
  under: readonly Block[],
): Pick<TaskFacts, 'state' | 'status'> & { closers: Line[] } {
  const { state, status, tick } = words;
  const closings = (tick.form === 'text' ? under : []).flatMap(({ first }) => {
    const field = source.field(first);
    const how = field && askDialects(source, ({ closes }) => closes?.(field));
    return how ? [{ how, first }] : [];
  });
  const closers = closings.map(({ first }) => first);
  if (state !== 'open' || !closings[0]) return { state, status, closers };
  return { state: closings[0].how === 'finished' ? 'done' : 'cancelled', status, closers };
}

/**
 * The words by which earlier releases identified a task: with its keyword or date, or a row's longest cell.
 */
function formerWords(source: Source, { words, row, formerWords }: TaskCandidate): string[] {
  if (formerWords) return [formerWords];
  // It is still found by the id that it had before it was put off.
  const day =
    words.state === 'deferred' && tagsIn(source, words.unmarked).find(({ kind }) => kind === 'scheduled');
  if (day) return [withoutCuts(words.unmarked, [day])];
  const longest = row?.cells.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  if (longest && longest !== row?.cells[row.at]) return [longest.text];
  return words.unmarked === words.written ? [] : [words.written];
}

export function taskEntry(source: Source, candidate: TaskCandidate, region: Region): TaskEntry {
  const { shape, words, first, block, row, number, comments, inline } = candidate;
  const under = blocksUnder(source, candidate);
  const to = Math.max(candidate.to, under.at(-1)?.to ?? 0);
  const noteLines = under
    .filter(
      ({ first, from, to }) =>
        to === from + 1 && source.isNote(first) && (shape !== 'heading' || !first.marker),
    )
    .map((note) => note.first);
  const cellNotes = (row ?? inline)?.notes;
  const notes = cellNotes
    ? notesInCell(cellNotes)
    : notesIn(source, comments ? commentedNotes(source, comments) : noteLines);
  const below =
    shape === 'heading' ? candidate.region.from : first.index + (row ? 1 : (block?.lead.length ?? 1));
  const details = source.lines.slice(below, to).filter((line) => !noteLines.includes(line));
  const title = number + (row ? unescapeCell(words.texts[0] ?? '') : joinWrapped(words.texts));
  const tags = [
    ...words.tags,
    ...under.flatMap(({ first }) => dialectsOf(source).flatMap(({ tagsBelow }) => tagsBelow?.(first) ?? [])),
  ];
  const { closers, ...state } = stateOf(source, candidate, under);
  const content = contentKey(words.unmarked);
  const lacks = statesLacking(source, words.tick);
  return {
    item: {
      type: 'task',
      ...UNNAMED,
      text: number ? plainOf(title) : candidate.plain,
      markdown: [words.tags.length > 0 ? words.unmarked : words.texts[0], ...words.texts.slice(1)]
        .join(' ')
        .replace(LINE_METADATA, ''),
      done: state.state === 'done',
      ...state,
      ...(lacks.length > 0 && { lacks }),
      due: tags.find(({ kind }) => kind === 'due')?.value ?? null,
      tags,
      notes: notes.map(({ text }) => text),
      parentId: null,
      shape,
      line: first.index + 1,
      endLine: trimmedEnd(source.lines, first.index + 1, to),
    },
    site: {
      type: 'task',
      shape,
      first,
      tick: words.tick,
      column: row?.at,
      cuts: closers.map((line) => cutOfLine(source.lines, line)),
      notes,
      noteOpening: noteOpeningOf(source, candidate),
    },
    // A box inside a line takes no line of its own.
    from: shape === 'heading' || inline ? below : first.index,
    to,
    region,
    content,
    particulars: '',
    former: formerWords(source, candidate).map((text) => ({
      content: contentKey(readDoneMark(text, source.terms)?.text ?? text),
    })),
    ownsHeading: shape === 'heading',
    title,
    details,
    row,
    inline,
    block,
    parent: null,
    children: [],
  };
}
