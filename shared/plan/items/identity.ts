import { groupBy } from '../../group-by';
import { hash } from '../../hash';
import { plainOf } from '../blocks/inline/plain';
import { realRegionOf, type Region } from '../blocks/regions';
import { holds } from '../outline/lines';
import { isTaskEntry, type ItemEntry, type Identity } from './entry';

export function nameSections(regions: Region[]): Map<Region, string> {
  const ids = new Map<Region, string>();
  const keyOf = ({ headingPath, heading, name }: Region): string =>
    hash(heading?.style === 'bare' ? headingPath + name : headingPath, 6);
  for (const [headingPath, twins] of groupBy(regions, keyOf))
    for (const [i, region] of twins.entries()) ids.set(region, `s${headingPath}${i > 0 ? `-${i + 1}` : ''}`);
  return ids;
}

interface Named extends Identity {
  entry: ItemEntry;
  headingPath: string;
  id: string;
  rev: string;
}

const LETTERS = { task: 't', decision: 'q', draft: 'm' };

/** What tells twin tasks apart is the text of their details, less their subtasks. */
function particularsOf({ entry, particulars }: Named): string {
  if (!isTaskEntry(entry)) return particulars;
  const own = entry.details.filter(({ index }) => !entry.children.some((child) => holds(child, index)));
  return own.map(({ content }) => plainOf(content)).join('');
}

/**
 * An id is a hash of the item's content and one of its place. Twins add their particulars, and exact
 * twins their position and count, so that an id from before a twin came or went finds nothing.
 */
function name(all: Named[]): Named[] {
  for (const [content, alike] of groupBy(all, (one) => LETTERS[one.entry.item.type] + hash(one.content, 6)))
    for (const [headingPath, twins] of groupBy(alike, (one) => hash(one.headingPath, 3))) {
      const isLoneTask = twins.length === 1 && content.startsWith(LETTERS.task);
      for (const [particulars, exact] of groupBy(twins, (one) =>
        isLoneTask ? '' : hash(particularsOf(one), 6),
      ))
        for (const [i, one] of exact.entries()) {
          const position = exact.length > 1 ? `-${i + 1}of${exact.length}` : '';
          one.id = content + headingPath + (twins.length > 1 ? `-${particulars.slice(3)}${position}` : '');
          // A unique item's rev has no position in it, so it can be followed when it moves. A twin's rev is
          // tied to its place.
          if (isTaskEntry(one.entry)) one.rev = alike.length > 1 ? one.id : content;
          else one.rev = content + particulars + (alike.length > 1 ? position : '');
        }
    }
  return all;
}

/** The heading that an entry is or stands under, when that is a task with a tool's word for its state. */
function phaseOf(entry: ItemEntry | null): ItemEntry | null {
  if (!entry) return null;
  const isPhase = isTaskEntry(entry) && entry.ownsHeading && entry.site.tick.form === 'keyword';
  return isPhase ? entry : phaseOf(entry.parent);
}

function ownerOf({ parent, item }: ItemEntry): string {
  return item.type === 'task' && parent && isTaskEntry(parent) ? parent.content : '';
}

function headingPathOf(entry: ItemEntry, region = entry.region): string {
  // A phase's state may stand among the words of its heading.
  const phase = phaseOf(entry);
  return `${phase ? `${(phase === entry ? region : phase.region).parent?.headingPath}/${phase.content}` : region.headingPath}/${ownerOf(entry)}`;
}

const hasPlainParent = ({ item, parent }: ItemEntry): boolean =>
  item.type === 'task' && parent !== null && isTaskEntry(parent) && parent.site.tick.form === 'text';

/** An earlier release may have made no section of a bold line, or have started a draft under one. */
const FORMER_PATHS: ((entry: ItemEntry) => string)[] = [
  headingPathOf,
  (entry) => headingPathOf(entry, realRegionOf(entry.region)),
  (entry) => `${entry.region.headingPath}/${entry.parent === phaseOf(entry) ? '' : ownerOf(entry)}`,
  (entry) => headingPathOf(entry, entry.bodyRegion),
  // The task that it stands in has no box, and may have been read as text.
  (entry) => headingPathOf(hasPlainParent(entry) ? { ...entry, parent: null } : entry),
];

function namedAs(entry: ItemEntry, headingPath: string, former: Partial<Identity> = {}): Named {
  const { content = entry.content, particulars = entry.particulars } = former;
  return { entry, headingPath, content, particulars, id: '', rev: '' };
}

const differs = ({ entry, headingPath, content, particulars }: Named): boolean =>
  content !== entry.content || particulars !== entry.particulars || headingPath !== headingPathOf(entry);

function addAliases({ item }: ItemEntry, ...names: string[]): void {
  const aliases = names.filter((alias) => alias !== item.id && alias !== item.rev);
  if (aliases.length > 0) item.aliases = [...new Set([...(item.aliases ?? []), ...aliases])];
}

/** Gives each item its id and rev, and as aliases those that it has when it is read in a former way. */
export function nameItems(entries: ItemEntry[]): void {
  for (const { entry, id, rev } of name(entries.map((entry) => namedAs(entry, headingPathOf(entry)))))
    Object.assign(entry.item, { id, rev });
  const ways = entries.reduce((most, { former }) => Math.max(most, former.length), 1);
  for (const headingPath of FORMER_PATHS) {
    if (
      headingPath !== headingPathOf &&
      entries.every((entry) => headingPath(entry) === headingPathOf(entry))
    )
      continue;
    for (let way = 0; way < ways; way += 1) {
      const some = way === 0 ? entries : entries.filter(({ item }) => item.type === 'draft');
      const former = some.map((entry) => namedAs(entry, headingPath(entry), entry.former[way]));
      for (const { entry, id, rev } of former.some(differs) ? name(former) : []) addAliases(entry, id, rev);
    }
  }
}

/**
 * Names the maybes as they would be named if they were sure. A sure item keeps its id, and gains as an alias the one
 * that it would then have, as a maybe's twin or subtask. An earlier release may have given it that one.
 */
export function nameMaybes(maybes: ItemEntry[], sure: ItemEntry[]): void {
  nameItems(maybes);
  const contents = new Set(maybes.map(({ content }) => content));
  const parents = maybes.filter((maybe) => isTaskEntry(maybe) && maybe.details.length > 0);
  const related = sure.flatMap((entry) => {
    const parent = entry.parent ? undefined : parents.find((maybe) => holds(maybe, entry.from));
    return parent || contents.has(entry.content)
      ? namedAs(entry, headingPathOf(parent ? { ...entry, parent } : entry))
      : [];
  });
  if (related.length === 0) return;
  const own = maybes.map((entry) => namedAs(entry, headingPathOf(entry)));
  name([...related, ...own].sort((a, b) => a.entry.item.line - b.entry.item.line));
  for (const { entry, id, rev } of related) addAliases(entry, id, rev);
  for (const { entry, id, rev } of own) Object.assign(entry.item, { id, rev });
}
