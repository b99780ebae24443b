import { realRegionOf, type Region, type Regions } from '../blocks/regions';
import type { Source } from '../blocks/source';
import type { DecisionCandidate } from '../candidates/decisions/unit';
import type { DraftCandidate } from '../candidates/drafts/draft';
import type { TaskCandidate } from '../candidates/tasks/index';
import type { Verdict } from '../verdict/index';
import { decisionEntry } from './decision';
import { draftEntry } from './draft';
import { isTaskEntry, type DraftEntry, type ItemEntry } from './entry';
import { measureExtents } from './extent/index';
import { nameItems, nameMaybes } from './identity';
import { taskEntry } from './task';

/** Sets each entry's parent. An entry that overlaps the next is cut short. */
function nest(entries: ItemEntry[]): void {
  const open: ItemEntry[] = [];
  for (const entry of entries) {
    const index = entry.item.line - 1;
    while (open.length > 0 && (open.at(-1) as ItemEntry).to <= index) open.pop();
    while (open.length > 0 && (open.at(-1) as ItemEntry).to < entry.to) {
      const outer = open.pop() as ItemEntry;
      outer.to = Math.max(outer.from + 1, entry.from);
    }
    entry.parent = open.at(-1) ?? null;
    entry.parent?.children.push(entry);
    if (entry.from < entry.to && !(isTaskEntry(entry) && entry.row)) open.push(entry);
  }
}

function draftEntries(
  source: Source,
  drafts: DraftCandidate[],
  regions: Regions,
  others: ItemEntry[],
): DraftEntry[] {
  const owned = new Set(others.filter(({ ownsHeading }) => ownsHeading).map(({ region }) => region));
  const regionOf = drafts.map(({ from }) => regions.at(from));
  return drafts.map((draft, i) => {
    const region = regionOf[i] as Region;
    const isAlone = region !== regionOf[i - 1] && region !== regionOf[i + 1] && !owned.has(region);
    const isCrowded = (): boolean =>
      others.some((other) => other.region === region && other.from < draft.from);
    const isFirst = i === 0 || realRegionOf(regionOf[i - 1] as Region) !== realRegionOf(region);
    return draftEntry(source, draft, region, { isAlone: isAlone && !isCrowded(), isFirst });
  });
}

function entryOf(source: Source, candidate: TaskCandidate | DecisionCandidate, regions: Regions): ItemEntry {
  const region = regions.at(candidate.first.index);
  return candidate.type === 'task'
    ? taskEntry(source, candidate, region)
    : decisionEntry(source, candidate, region);
}

const byLine = (a: ItemEntry, b: ItemEntry): number => a.item.line - b.item.line;

/** The items that the verdict found, in the file's order, named and nested. */
export function entriesOf(source: Source, { tasks, decisions, drafts, regions }: Verdict): ItemEntry[] {
  const others = [...tasks, ...decisions].map((candidate) => entryOf(source, candidate, regions));
  const entries = [...others, ...draftEntries(source, drafts, regions, others)].sort(byLine);
  nest(entries);
  nameItems(entries);
  measureExtents(source, regions, entries);
  for (const { item, parent } of entries)
    if (item.type === 'task' && parent && isTaskEntry(parent)) item.parentId = parent.item.id;
  return entries;
}

/** The maybes, each read and named as the item that it would be beside the `sure` ones. */
export function maybeEntriesOf(
  source: Source,
  { maybes, drafts, regions }: Verdict,
  sure: ItemEntry[],
): ItemEntry[] {
  const others = maybes.flatMap((one) => (one.type === 'draft' ? [] : entryOf(source, one, regions)));
  const doubtful = maybes.filter((one) => one.type === 'draft');
  const all = doubtful.length > 0 ? [...drafts, ...doubtful].sort((a, b) => a.from - b.from) : [];
  const neighbours = sure.filter(({ item }) => item.type !== 'draft');
  const messages = draftEntries(source, all, regions, neighbours).filter((_, i) =>
    doubtful.includes(all[i] as DraftCandidate),
  );
  const entries = [...others, ...messages].sort(byLine);
  if (entries.length > 0) nameMaybes(entries, sure);
  return entries;
}
