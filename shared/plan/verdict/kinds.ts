import type { ItemType, Kind } from '../../contract/types';
import { plainOf } from '../blocks/inline/plain';
import { readTime } from '../blocks/inline/time';
import { saysNone } from '../blocks/inline/text-tests';
import type { Region } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { blocksOf, startingIn, type Block } from '../blocks/tree';
import { isAdvice } from '../evidence/grammar';
import { phraseOf } from '../evidence/phrase';
import { all, any } from '../evidence/sign';
import { headingKindOf, type HeadingKind } from '../evidence/heading-kind';
import type { SectionFacts } from '../types';

export type SectionType = Pick<SectionFacts, 'kind' | 'typedBy'>;

/** What a section holds, now that its items are known. */
export interface Holdings {
  items: ItemType[];
  /** The type of the item whose title is its heading. */
  owner: ItemType | null;
  children: SectionType[];
}

class SectionCase implements Holdings {
  readonly items: ItemType[];
  readonly owner: ItemType | null;
  readonly children: SectionType[];
  readonly source: Source;
  readonly region: Region;
  readonly headingKind: HeadingKind | null;
  #entries?: string[];

  constructor(source: Source, region: Region, { items, owner, children }: Holdings) {
    this.items = items;
    this.owner = owner;
    this.children = children;
    this.source = source;
    this.region = region;
    this.headingKind = headingKindOf(source, region);
  }

  get blocks(): Block[] {
    return startingIn(blocksOf(this.source), this.region).filter(({ type }) => type !== 'rule');
  }

  /** Its list items, rows and lines, as plain text. */
  get entries(): string[] {
    return (this.#entries ??= entriesOf(this.blocks));
  }
}

const KIND_OF_ITEM = { task: 'tasks', decision: 'decisions', draft: 'drafts' } as const;

function entriesOf(blocks: Block[]): string[] {
  return blocks.flatMap(({ type, table, lead }) => {
    if (table) return table.rows.map(({ cells }) => plainOf(cells.map(({ text }) => text).join(': ')));
    return (type === 'item' ? lead.slice(0, 1) : lead).map(({ content }) => plainOf(content));
  });
}

function mostly({ entries }: SectionCase, share: number, test: (text: string) => boolean): boolean {
  const needed = Math.max(2, Math.floor(entries.length * share) + 1);
  let spare = entries.length - needed;
  return spare >= 0 && entries.every((text) => test(text) || (spare -= 1) >= 0);
}

const isTimetable = (section: SectionCase): boolean =>
  mostly(section, 0.5, (text) => readTime(text) !== null);

const isEmpty = ({ source, entries, blocks }: SectionCase): boolean =>
  blocks.length === 0 || saysNone(entries[0] ?? '', source.terms);

const byContent = (kind: Kind | null | undefined): SectionType | null =>
  kind ? { kind, typedBy: 'content' } : null;

const byHeading = ({ kind, distance }: HeadingKind): SectionType => ({
  kind,
  typedBy: distance === 0 ? 'vocabulary' : 'parent',
});

/** Whether the heading leaves room for the content to say otherwise. */
function isVague(section: SectionCase): boolean {
  const { headingKind, items } = section;
  if (!headingKind) return true;
  if (headingKind.kind !== 'briefing' && headingKind.kind !== 'other') return false;
  return (
    headingKind.distance > 0 ||
    (headingKind.match.extent === 'words' && items.length * 2 > section.entries.length)
  );
}

function onlyKindOf(children: SectionType[]): Kind | null {
  const [first] = children;
  return first && first.kind !== 'other' && children.every(({ kind }) => kind === first.kind)
    ? first.kind
    : null;
}

const holdsNoItem = ({ items }: SectionCase): boolean => items.length === 0;

const isUnder = (kind: Kind) => (section: SectionCase) => section.headingKind?.kind === kind;

/** Its heading is one of tasks, decisions or drafts, and it holds none of them. */
function lacksItsKind({ headingKind, items }: SectionCase): boolean {
  const isOfItems = Object.values<Kind | undefined>(KIND_OF_ITEM).includes(headingKind?.kind);
  return isOfItems && !items.some((type) => KIND_OF_ITEM[type] === headingKind?.kind);
}

const inherits = ({ headingKind }: SectionCase): boolean => headingKind !== null && headingKind.distance > 0;

const isLeaf = ({ children }: SectionCase): boolean => children.length === 0;

const leavesItToItems = any(isVague, all(lacksItsKind, any(inherits, isLeaf)));
const advises = ({ source, region }: SectionCase): boolean => isAdvice(source, region.name);

const listsDeeds = (section: SectionCase): boolean =>
  mostly(section, 0.7, (text) => /^[✅✔✓]/.test(text) || phraseOf(section.source, text).tells.isReport);

function informs({ entries, blocks, children }: SectionCase): boolean {
  if (children.some(({ kind }) => kind === 'briefing')) return true;
  return !blocks.some(({ type }) => type === 'fence') && (entries.length > 1 || entries.join('').length > 60);
}

const byFirstItem = ({ items: [first] }: SectionCase): SectionType | null =>
  byContent(first && KIND_OF_ITEM[first]);

function typeUnproven(section: SectionCase): SectionType | null {
  const { headingKind, items, children } = section;
  if (headingKind?.match.tier !== 'unsure' || items.includes('decision')) return null;
  if (children.length > 0 ? children.some(({ kind }) => kind === 'decisions') : isEmpty(section)) return null;
  return byFirstItem(section) ?? { ...byHeading(headingKind), kind: 'briefing' };
}

const when = (test: (section: SectionCase) => boolean, kind: Kind) => (section: SectionCase) =>
  test(section) ? byContent(kind) : null;

interface KindRule {
  name: string;
  type(section: SectionCase): SectionType | null;
}

/** The first rule with an answer gives a section its kind. */
const KIND_RULES: KindRule[] = [
  {
    name: "The folder's own vocabulary names the heading.",
    type: ({ headingKind }) =>
      headingKind?.match.custom && headingKind.distance === 0 ? byHeading(headingKind) : null,
  },
  {
    name: 'The heading is the title of one item.',
    type: ({ owner, headingKind }) =>
      owner && headingKind?.kind !== KIND_OF_ITEM[owner] && headingKind?.kind !== 'completed'
        ? byContent(KIND_OF_ITEM[owner])
        : null,
  },
  { name: '"Decisions" over no question is a record, and so a briefing.', type: typeUnproven },
  {
    name: 'A list of times with no task among them is a calendar, even under "Today".',
    type: when(all(holdsNoItem, any(isUnder('tasks'), isVague), isTimetable), 'calendar'),
  },
  {
    name: 'Under a heading that says little, or names another kind, items give their own kind.',
    type: (section) => (!holdsNoItem(section) && leavesItToItems(section) ? byFirstItem(section) : null),
  },
  {
    name: 'Under such a heading, a list of ✅ or of things that were done is completed.',
    type: when(all(isVague, listsDeeds), 'completed'),
  },
  {
    name: 'Advice, such as "Tips" or "If it fails again", is other.',
    type: when(
      all(
        any(({ headingKind }) => !headingKind, inherits),
        holdsNoItem,
        advises,
      ),
      'other',
    ),
  },
  {
    name: 'Below a heading of items, a section that holds none is a briefing.',
    type: when(all(lacksItsKind, inherits, isLeaf, informs), 'briefing'),
  },
  {
    name: 'The heading, or one above it, has a known word.',
    type: ({ headingKind }) => headingKind && byHeading(headingKind),
  },
  { name: 'All its subsections are of one kind.', type: ({ children }) => byContent(onlyKindOf(children)) },
  { name: 'A table, a list or more than a line of prose is a briefing.', type: when(informs, 'briefing') },
];

export const KIND_RULE_NAMES = KIND_RULES.map(({ name }) => name);

export function typeSection(source: Source, region: Region, holdings: Holdings): SectionType {
  const section = new SectionCase(source, region, holdings);
  for (const rule of KIND_RULES) {
    const typing = rule.type(section);
    if (typing) return typing;
  }
  return { kind: 'other', typedBy: 'nothing' };
}
