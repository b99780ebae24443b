import { readHeadingBox } from '../../blocks/inline/box';
import { joinWrapped, plainOf } from '../../blocks/inline/plain';
import { numberingOf } from '../../blocks/inline/wording';
import { endOf, realEndOf, type Region, type Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { plainCell } from '../../blocks/tables';
import { allBlocksOf, type Block } from '../../blocks/tree';
import type { ListedTask } from '../../dialects/dialect';
import { askDialects, dialectsOf } from '../../dialects/index';
import type { Heading } from '../../outline/headings';
import type { Candidate } from '../candidate';
import { columnsOf, readTaskRow, type TaskRow } from './rows';
import { boxedWords, keywordWords, plainWords, wordsOfLead, type TaskWords } from './words';

export interface TaskCandidate extends Candidate {
  type: 'task';
  /** A `line` is a paragraph, and a `listed` task stands in the front matter. */
  shape: 'item' | 'line' | 'row' | 'heading' | 'listed';
  words: TaskWords;
  /** A heading's "2. ", which is shown but is none of its words. */
  number: string;
  block: Block | null;
  row: TaskRow | null;
  /** Where a listed task keeps its notes. */
  comments?: ListedTask['comments'];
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
  const words = wordsOfLead(source, block.lead, block.box);
  const shape = block.type === 'item' ? 'item' : 'line';
  return candidate({ shape, first: block.first, to: block.to, region, words, block });
}

function taskOfHeading(source: Source, block: Block, heading: Heading, region: Region): TaskCandidate {
  const start = block.first.start + heading.textAt;
  const boxed = readHeadingBox(heading.text, start);
  const number = boxed ? '' : numberingOf(heading.text, source.terms);
  const own = !boxed && askDialects(source, ({ headingKeyword }) => headingKeyword?.(source, region));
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
    return table.rows.flatMap((row) => {
      const read = readTaskRow(source, table, columns, row);
      return read
        ? candidate({
            shape: 'row',
            first: row.line,
            to: row.line.index + 1,
            region,
            block,
            row: read.row,
            words: read.words,
          })
        : [];
    });
  }
  // Of paragraphs, only one with a bold lead or a stamp is set out as a task is.
  const isSetOff =
    block.type === 'paragraph' && /^(?:✅ )?(?:~~|\*\*)|\d\d:\d\d[^*]*\*\*/.test(first.content);
  return block.type === 'item' || isSetOff ? [taskOfProse(source, block, region)] : [];
}

/** Every list item, table row, heading and bold lead, in the file's order. */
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
