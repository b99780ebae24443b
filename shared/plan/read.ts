import { termsOf } from '../contract/terms';
import { nameItems, nameSections } from './identity';
import { scanOutline } from './outline/index';
import { dateOfPlan } from './plan-date';
import { Reading, type Entry, type Found } from './reading';
import { plainText } from './rich';
import { divideIntoRegions } from './sections/divide';
import { listSections, titleOf } from './sections/list';
import { readRegion, type RegionContent } from './sections/read';
import { readRegions } from './sections/recall';
import type { Region } from './sections/region';
import type { Plan, ReadOptions } from './types';

/** A plan, with what the patcher needs to write to it. */
export interface ReadPlan {
  plan: Plan;
  reading: Reading;
  /** Every item, in document order. */
  entries: Entry[];
  /** The items of one region, with their places in this text. */
  locate(region: Region): Found[];
}

type Contents = Map<Region, RegionContent<Entry>>;

function entriesOf(contents: Contents): Entry[] {
  const entries: Entry[] = [];
  for (const { found } of contents.values()) for (const entry of found) entries.push(entry);
  return entries.sort((a, b) => a.item.line - b.item.line);
}

/** Slots are shared with earlier plans, so a region whose ids have changed, as a twin's do, is drawn again. */
function fillSlots(contents: Contents, reread: (region: Region) => RegionContent): void {
  for (const [region, { found }] of contents) {
    const isStale = found.some(({ slot, item }) => slot.id && slot.id !== item.id);
    if (isStale) contents.set(region, reread(region));
    for (const [i, entry] of contents.get(region)?.found.entries() ?? []) {
      const { id, rev } = (found[i] as Entry).item;
      Object.assign(entry.item, { id, rev });
      entry.slot.id = id;
    }
  }
}

function readAfresh(text: string, { path, contract }: ReadOptions): ReadPlan {
  const terms = termsOf(contract);
  const outline = scanOutline(text, terms);
  const reading = new Reading(outline, terms, contract);
  const date = dateOfPlan(outline, path);
  const regions = divideIntoRegions(reading);
  const contents = readRegions(reading, regions, date);
  const reread = (region: Region): RegionContent => readRegion(reading, region, date);
  nameItems(entriesOf(contents));
  fillSlots(contents, reread);

  const sectionIds = nameSections(regions.filter(({ isIntro }) => !isIntro));
  const entries = entriesOf(contents);
  for (const { item, region, parent } of entries) {
    item.sectionId = sectionIds.get(region) ?? null;
    if (item.type === 'task') item.parentId = parent?.item.id ?? null;
  }
  const items = entries.map(({ item }) => item);
  const titled = regions.find(
    ({ heading, isIntro }) =>
      heading && (isIntro || (heading === outline.headings[0] && heading.level === 1)),
  );
  const plan: Plan = {
    date,
    title: titled
      ? plainText(titleOf(titled)).trim()
      : (outline.frontMatter?.values.get('title')?.text ?? null),
    frontMatter: outline.frontMatter?.text ?? null,
    intro: [...contents].flatMap(([{ isIntro }, { content }]) => (isIntro ? content : [])),
    sections: listSections(contents, sectionIds),
    tasks: items.filter((item) => item.type === 'task'),
    decisions: items.filter((item) => item.type === 'decision'),
    drafts: items.filter((item) => item.type === 'draft'),
    warnings: outline.warnings.sort((a, b) => a.line - b.line),
  };
  const locate = (region: Region): Found[] =>
    reread(region).found.map(({ site }, i) => ({ ...(contents.get(region)?.found[i] as Entry), site }));
  return { plan, reading, entries, locate };
}

let last: { text: string; settings: string; read: ReadPlan } | undefined;

/** A click nearly always finds the file as it was last read. What it returns is shared: never change it. */
export function readPlan(text: string, options: ReadOptions = {}): ReadPlan {
  const settings = JSON.stringify([options.path, options.contract ?? {}]);
  if (last?.text !== text || last.settings !== settings)
    last = { text, settings, read: readAfresh(text, options) };
  return last.read;
}
