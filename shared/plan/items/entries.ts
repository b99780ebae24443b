import { realRegionOf, type Region } from '../blocks/regions';
import type { Source } from '../blocks/source';
import type { Verdict } from '../verdict/index';
import { decisionEntry } from './decision';
import { draftEntry } from './draft';
import { isTaskEntry, type ItemEntry } from './entry';
import { nameItems } from './identity';
import { taskEntry } from './task';

/** Gives each entry the one that it stands inside. One that runs on into the next is cut short. */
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

/** The items that the verdict found, in the file's order, named and nested. */
export function entriesOf(source: Source, { tasks, decisions, drafts, regions }: Verdict): ItemEntry[] {
  const others = [
    ...tasks.map((task) => taskEntry(source, task, regions.at(task.first.index))),
    ...decisions.map((decision) => decisionEntry(source, decision, regions.at(decision.first.index))),
  ];
  const owned = new Set(others.filter(({ ownsHeading }) => ownsHeading).map(({ region }) => region));
  const regionOf = drafts.map(({ from }) => regions.at(from));
  const messages = drafts.map((draft, i) => {
    const region = regionOf[i] as Region;
    const isAlone = region !== regionOf[i - 1] && region !== regionOf[i + 1] && !owned.has(region);
    const isCrowded = (): boolean =>
      others.some((other) => other.region === region && other.from < draft.from);
    const isFirst = i === 0 || realRegionOf(regionOf[i - 1] as Region) !== realRegionOf(region);
    return draftEntry(source, draft, region, { isAlone: isAlone && !isCrowded(), isFirst });
  });
  const entries = [...others, ...messages].sort((a, b) => a.item.line - b.item.line);
  nest(entries);
  nameItems(entries);
  for (const { item, parent } of entries)
    if (item.type === 'task' && parent && isTaskEntry(parent)) item.parentId = parent.item.id;
  return entries;
}
