import { plainOf } from '../../blocks/inline/plain';
import { readTaskMark } from '../../blocks/inline/stamp';
import { numberingOf, wordCount } from '../../blocks/inline/wording';
import type { Region } from '../../blocks/regions';
import { perSource, type Source } from '../../blocks/source';
import { unescapeCell } from '../../blocks/tables';
import { blockAbove, type Block } from '../../blocks/tree';
import type { TaskCandidate } from '../../candidates/tasks/index';
import type { TaskRow } from '../../candidates/tasks/rows';
import { isNumbered } from '../../outline/lines';
import { phraseOf, type Phrase } from '../phrase';

/** A run of list items of one style, or the rows of a table. */
export interface Company {
  /** Those with no box, and how many of them are orders, and how many tell how things stand. */
  size: number;
  orders: number;
  facts: number;
  /** How many start with "Click", "Go to" or the like. */
  clicks: number;
  boxes: number;
  /** The line that leads up to the list and ends in a colon. */
  leadIn: string | null;
}

const ALONE: Company = { size: 1, orders: 0, facts: 0, clicks: 0, boxes: 0, leadIn: null };

function unmarkedPhrase(source: Source, markdown: string): Phrase {
  return phraseOf(source, plainOf(readTaskMark(markdown, source.terms)?.text ?? markdown));
}

export const isOrder = (source: Source, { first }: Block): boolean =>
  unmarkedPhrase(source, first.content).order !== null;

/** "**Work:**" over a sublist names a group; it is not itself something to do. */
export function isGroupLabel(source: Source, block: Block): boolean {
  const { type, children, first, box } = block;
  const isOverList =
    type === 'item' && !box && children.some((child) => child.type === 'item' && !source.isNote(child.first));
  if (!isOverList || isNumbered(first) || wordCount(first.content) > 3) return false;
  const isBareName = /^\S*\s?\*\*[^*]+\*\*$/.test(first.content) && !isOrder(source, block);
  return isBareName || /[:：](\*\*)?$/.test(first.content);
}

function leadInOf(first: Block): string | null {
  const above = blockAbove(first);
  const last = above?.type === 'paragraph' && !above.heading ? above.lead.at(-1)?.content : undefined;
  return last && /[:：][*_]*$/.test(last) ? plainOf(last) : null;
}

function tally({ terms }: Source, phrases: Phrase[], boxes: number, first: Block | null): Company {
  let facts: number | undefined;
  let clicks: number | undefined;
  return {
    size: phrases.length,
    orders: phrases.filter(({ commands }) => commands).length,
    get facts() {
      return (facts ??= phrases.filter(({ isFact }) => isFact).length);
    },
    get clicks() {
      return (clicks ??= phrases.filter(({ title }) => terms.starts(title, 'clicking')).length);
    },
    boxes,
    leadIn: first && leadInOf(first),
  };
}

const companies = perSource(() => new Map<Block, Company>());

function countList(source: Source, block: Block): void {
  const { siblings, position, first } = block;
  const isPeer = (other?: Block): boolean =>
    other?.type === 'item' && isNumbered(other.first) === isNumbered(first);
  let [from, to] = [position, position + 1];
  while (isPeer(siblings[from - 1])) from -= 1;
  while (isPeer(siblings[to])) to += 1;
  const run = siblings.slice(from, to);
  const phrases = run.filter(({ box }) => !box).map((item) => unmarkedPhrase(source, item.first.content));
  const company = tally(source, phrases, run.filter(({ box }) => box?.box.bracketed).length, run[0] as Block);
  for (const item of run) companies(source).set(item, company);
}

function countTable(source: Source, block: Block, { table, columns }: TaskRow): void {
  const texts = table.rows.map(({ cells }) => cells[columns.text]?.text.split('<br>**', 1)[0] ?? '');
  companies(source).set(
    block,
    tally(
      source,
      texts.map((text) => unmarkedPhrase(source, unescapeCell(text))),
      0,
      block,
    ),
  );
}

/** Numbered headings side by side are a list too. */
const headingsUnder = perSource(() => new Map<Region, Company>());

function companyOfHeading(source: Source, parent: Region): Company {
  if (!headingsUnder(source).has(parent)) {
    const titles = parent.children.flatMap(({ name }) => {
      const number = numberingOf(name, source.terms);
      return number ? unmarkedPhrase(source, name.slice(number.length)) : [];
    });
    headingsUnder(source).set(parent, tally(source, titles, 0, null));
  }
  return headingsUnder(source).get(parent) as Company;
}

export function companyOf(source: Source, { block, row, shape, number, region }: TaskCandidate): Company {
  if (number && region.parent) return companyOfHeading(source, region.parent);
  if (!block || !(row || shape === 'item')) return ALONE;
  if (!companies(source).has(block)) {
    if (row) countTable(source, block, row);
    else countList(source, block);
  }
  return companies(source).get(block) as Company;
}
