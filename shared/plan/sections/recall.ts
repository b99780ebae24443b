import type { Entry, Reading } from '../reading';
import { isHeadingTask } from '../tasks/heading-task';
import { readRegion, type RegionContent } from './read';
import { ancestorsOf, type Region } from './region';

interface Kept {
  from: number;
  read: RegionContent<Entry>;
}

/** The regions of the plan that was read last. A rewrite leaves most of them as they were. */
let kept = new Map<string, Kept>();

/** Everything that reading a region depends on, wherever in the file it stands. */
function keyOf(reading: Reading, region: Region, settings: string): string {
  const { text, lines, fences } = reading.outline;
  const { from, to } = region;
  const first = region.heading?.from ?? from;
  let key = `${settings} ${region.hasChildren} ${region.unsure} ${isHeadingTask(reading, region)}`;
  for (const { heading, kind, typedBy, isIntro } of ancestorsOf(region))
    key += `\n${heading?.style} ${kind} ${typedBy} ${isIntro} ${heading?.text}`;
  for (const draft of region.drafts) {
    key += `\n${draft.from - from} ${draft.to - from} ${draft.body.rows.length}`;
    for (const { term, value } of draft.fields) key += `\n${term} ${value}`;
  }
  for (const { role, index } of lines.slice(from, to + 1))
    if (role !== 'text' && role !== 'blank') key += ` ${index - from}${fences.has(index) ? 'opening' : role}`;
  return `${key}\n${text.slice(lines[first]?.start ?? text.length, lines[to]?.end)}`;
}

/** A copy for this plan. The drawn content is shared with the plans before it. */
function moved({ from, read }: Kept, region: Region): RegionContent<Entry> {
  const by = region.from - from;
  const copies = new Map<Entry | null | undefined, Entry>();
  for (const entry of read.found) {
    const { slot, content, particulars } = entry;
    const item = { ...entry.item, line: entry.item.line + by };
    if (item.type === 'task') item.endLine += by;
    if (item.type === 'draft')
      item.bodyLines = { first: item.bodyLines.first + by, last: item.bodyLines.last + by };
    copies.set(entry, { item, slot, content, particulars, region, parent: copies.get(entry.parent) });
  }
  return { ...read, found: [...copies.values()], owner: copies.get(read.owner) ?? null };
}

/** Reads the regions that have changed since the last plan, and takes the others from it. */
export function readRegions(
  reading: Reading,
  regions: Region[],
  date: string | null,
): Map<Region, RegionContent<Entry>> {
  const earlier = kept;
  const settings = JSON.stringify([date, reading.contract]);
  kept = new Map();
  return new Map(
    regions.map((region) => {
      const key = keyOf(reading, region, settings);
      const known = earlier.get(key) ?? { from: region.from, read: readRegion(reading, region, date) };
      const read = moved(known, region);
      kept.set(key, { from: region.from, read });
      return [region, read];
    }),
  );
}
