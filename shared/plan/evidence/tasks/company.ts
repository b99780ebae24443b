import type { Terms } from '../../../contract/terms';
import { plainOf } from '../../blocks/inline/plain';
import { readTaskMark } from '../../blocks/inline/stamp';
import { numberingOf, wordCount } from '../../blocks/inline/text-tests';
import type { Region } from '../../blocks/regions';
import { perSource, type Source } from '../../blocks/source';
import { unescapeCell } from '../../blocks/tables';
import { blockAbove, type Block } from '../../blocks/tree';
import type { TaskCandidate } from '../../candidates/tasks/index';
import type { TaskTableRow } from '../../candidates/tasks/rows';
import { isNumbered } from '../../outline/lines';
import { listOf } from '../peers';
import { phraseOf, type Phrase } from '../phrase';

/** A run of list items of one style, or the rows of a table. */
export class Company {
  /** How many entries have no box, and how many of those are orders. */
  readonly size: number;
  readonly orders: number;
  /** The line that leads up to the list and ends in a colon. */
  readonly leadIn: string | null;
  readonly #terms: Terms;
  readonly #phrases: Phrase[];
  #facts?: number;
  #clicks?: number;

  constructor({ terms }: Source, phrases: Phrase[], first: Block | null) {
    this.size = Math.max(phrases.length, Number(first === null));
    this.orders = phrases.filter(({ commands }) => commands).length;
    this.leadIn = first && leadInOf(first);
    this.#terms = terms;
    this.#phrases = phrases;
  }

  /** How many entries are statements or reports. */
  get facts(): number {
    return (this.#facts ??= this.#phrases.filter(({ isFact, narrates }) => isFact || narrates).length);
  }

  /** How many start with "Click", "Go to" or the like. */
  get clicks(): number {
    return (this.#clicks ??= this.#phrases.filter(({ title }) =>
      this.#terms.starts(title, 'clicking'),
    ).length);
  }
}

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

const boxedLists = new WeakMap<Block[], Set<Block>>();

/** Whether most of the entries above it have a box. Those below do not count, so that adding one changes nothing. */
export function followsBoxes(item: Block): boolean {
  const list = listOf(item);
  let followers = boxedLists.get(list);
  if (!followers) {
    let lead = 0;
    followers = new Set();
    for (const entry of list) {
      if (lead > 0) followers.add(entry);
      lead += entry.box?.box.bracketed ? 1 : -1;
    }
    boxedLists.set(list, followers);
  }
  return followers.has(item);
}

const companies = perSource(() => new Map<Block, Company>());

function countList(source: Source, block: Block): void {
  const run = listOf(block);
  const phrases = run.filter(({ box }) => !box).map((item) => unmarkedPhrase(source, item.first.content));
  const company = new Company(source, phrases, run[0] as Block);
  for (const item of run) companies(source).set(item, company);
}

function countTable(source: Source, block: Block, { table, columns }: TaskTableRow): void {
  const texts = table.rows.map(({ cells }) => cells[columns.text]?.text.split('<br>**', 1)[0] ?? '');
  companies(source).set(
    block,
    new Company(
      source,
      texts.map((text) => unmarkedPhrase(source, unescapeCell(text))),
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
    headingsUnder(source).set(parent, new Company(source, titles, null));
  }
  return headingsUnder(source).get(parent) as Company;
}

export function companyOf(source: Source, { block, row, shape, number, region }: TaskCandidate): Company {
  if (number && region.parent) return companyOfHeading(source, region.parent);
  if (!block || !(row || shape === 'item')) return new Company(source, [], null);
  if (!companies(source).has(block)) {
    if (row) countTable(source, block, row);
    else countList(source, block);
  }
  return companies(source).get(block) as Company;
}
