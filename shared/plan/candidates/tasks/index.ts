import { readBox, readHeadingBox } from '../../blocks/inline/box';
import { joinWrapped, plainOf } from '../../blocks/inline/plain';
import { numberingOf } from '../../blocks/inline/text-tests';
import { endOf, realEndOf, type Region, type Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { plainCell, unescapeCell, type TableRow, type Table } from '../../blocks/tables';
import { allBlocksOf, isProse, type Block } from '../../blocks/tree';
import type { ListedTask } from '../../dialects/dialect';
import { askDialects, dialectsOf } from '../../dialects/index';
import type { Heading } from '../../outline/headings';
import { contentStart, type Line } from '../../outline/lines';
import type { TaskFacts } from '../../types';
import type { Candidate } from '../candidate';
import { boxesInRow, boxesOnLine, type InlineBox } from './inline-boxes';
import { readLetterBox } from './letter-box';
import { columnsOf, readTaskRow, type Columns, type TaskTableRow } from './rows';
import { boxedWords, keywordWords, plainWords, wordsOfLead, type TaskWords } from './words';

export interface TaskCandidate extends Candidate {
  type: 'task';
  shape: TaskFacts['shape'];
  words: TaskWords;
  /** A heading's "2. ", which is shown but is not part of the task's words. */
  number: string;
  block: Block | null;
  row: TaskTableRow | null;
  /** Where a listed task keeps its notes. */
  comments?: ListedTask['comments'];
  inline?: InlineBox;
  /** The words by which an earlier release knew it, where it read the line otherwise. */
  formerWords?: string;
}

type Parts = Pick<TaskCandidate, 'shape' | 'first' | 'to' | 'region' | 'words'> & Partial<TaskCandidate>;

function candidate({
  shape,
  first,
  to,
  region,
  words,
  number = '',
  block = null,
  row = null,
}: Parts): TaskCandidate {
  const title = joinWrapped(words.texts);
  const plain = row ? plainCell(title) : plainOf(title);
  return { type: 'task', shape, first, from: first.index, to, region, words, plain, number, block, row };
}

export function taskOfProse(source: Source, block: Block, region: Region): TaskCandidate {
  const { first, to } = block;
  const [inline] = boxesOnLine(source, first);
  const letterBox = block.box ? null : readLetterBox(source, block);
  const words = inline
    ? wordsOfLead(source, [{ ...first, content: inline.lead }], readBox(inline.lead, contentStart(first)))
    : wordsOfLead(source, block.lead, block.box ?? letterBox);
  const task = candidate({ shape: block.type === 'item' ? 'item' : 'line', first, to, region, words, block });
  return inline || letterBox ? { ...task, formerWords: block.box?.text ?? first.content } : task;
}

function taskOfInlineBox(source: Source, first: Line, inline: InlineBox, region: Region): TaskCandidate {
  const text = inline.column === null ? inline.boxed.text : unescapeCell(inline.boxed.text);
  const words = boxedWords(source, { ...inline.boxed, text });
  return { ...candidate({ shape: 'inline', first, to: first.index + 1, region, words }), inline };
}

function tasksOfRow(
  source: Source,
  block: Block,
  columns: Columns,
  row: TableRow,
  region: Region,
): TaskCandidate[] {
  const table = block.table as Table;
  const read = readTaskRow(source, table, columns, row);
  const [first, ...rest] = boxesInRow(source, table, row).map((inline) =>
    taskOfInlineBox(source, row.line, inline, region),
  );
  if (first) return [{ ...first, formerWords: read?.words.written }, ...rest];
  return read
    ? [candidate({ shape: 'row', first: row.line, to: row.line.index + 1, region, block, ...read })]
    : [];
}

function taskOfHeading(source: Source, block: Block, heading: Heading, region: Region): TaskCandidate {
  const start = block.first.start + heading.textAt;
  const boxed = readHeadingBox(heading.text, start);
  const own = !boxed && askDialects(source, ({ headingKeyword }) => headingKeyword?.(source, region));
  const number = boxed ? '' : numberingOf(own ? own.text : heading.text, source.terms);
  let words: TaskWords;
  if (boxed) words = boxedWords(source, boxed);
  else if (own) words = keywordWords(source, own.keyword, own.text.slice(number.length));
  else words = plainWords(source, heading.text.slice(number.length), start + number.length);
  const to = heading.level === 7 ? endOf(region) : realEndOf(region);
  return candidate({ shape: 'heading', first: block.first, to, region, words, number, block });
}

function tasksOfBlock(source: Source, block: Block, region: Region): TaskCandidate[] {
  const { table, heading, first } = block;
  if (heading && heading === region.heading) return [taskOfHeading(source, block, heading, region)];
  if (table) {
    const columns = columnsOf(table, source.terms);
    return table.rows.flatMap((row) => tasksOfRow(source, block, columns, row, region));
  }
  // A paragraph can be a task only if it has a bold lead or a stamp.
  const isSetOff =
    block.type === 'paragraph' && /^(?:✅ )?(?:~~|\*\*)|\d\d:\d\d[^*]*\*\*/.test(first.content);
  const inlineBoxes = isProse(block) ? boxesOnLine(source, first) : [];
  const inlineTasks = inlineBoxes.map((inline) => taskOfInlineBox(source, first, inline, region));
  return block.type === 'item' || isSetOff
    ? [taskOfProse(source, block, region), ...inlineTasks]
    : inlineTasks;
}

/** Every list item, table row, heading, bold lead and box inside a line, in the file's order. */
export function taskCandidates(source: Source, regions: Regions): TaskCandidate[] {
  const listed = dialectsOf(source)
    .flatMap((dialect) => dialect.tasks?.(source) ?? [])
    .map(({ line, text, keyword, comments }) => {
      const words = keywordWords(source, keyword, text);
      const region = regions.at(0);
      return { ...candidate({ shape: 'listed', first: line, to: line.index + 1, region, words }), comments };
    });
  const written = allBlocksOf(source).flatMap((block) => tasksOfBlock(source, block, regions.at(block.from)));
  return [...listed, ...written.filter(({ plain }) => plain !== '')];
}
