import { plainOf } from '../blocks/inline/plain';
import { endOf, type Region, type Regions } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { startingIn } from '../blocks/tree';
import type { Heading } from '../outline/headings';
import type { SectionFacts } from '../types';
import { typeSection, type SectionType } from '../verdict/kinds';
import type { ItemEntry } from './entry';
import { nameSections } from './identity';

export interface SectionEntry {
  section: SectionFacts;
  /** Inline Markdown. */
  title: string;
  /** Null for a heading that is a part of an item, such as "Option A". */
  region: Region | null;
}

/** A line that serves as a heading is shown without the bold and the colon that made it one. */
export function titleOf({ text, level }: Heading): string {
  if (level !== 7) return text;
  return text.replace(/[:：](\**)$/, '$1').replace(/^([^*_]*)(\*\*|__|\*)(.+?)\2/, '$1$3');
}

/** Headings that an item shows are listed too, with no content of their own. */
function partsOf(source: Source, region: Region, section: SectionFacts, held: ItemEntry[]): SectionEntry[] {
  const headings = startingIn(source.outline.headings, region).filter(
    ({ from }) => source.line(from).role === 'heading',
  );
  return headings.map(({ text, level, from }, i, parts) => ({
    region: null,
    title: text,
    section: {
      ...section,
      id: `${section.id}.${i + 1}`,
      parentId: section.id,
      heading: plainOf(text),
      level,
      typedBy: 'parent',
      itemId: held.find(({ to }) => to > from)?.item.id ?? null,
      line: from + 1,
      endLine: parts[i + 1]?.from ?? region.to,
    },
  }));
}

/** Lists the sections, and tells each item which is its own. */
export function sectionsOf(source: Source, regions: Regions, held: Map<Region, ItemEntry[]>): SectionEntry[] {
  const listed = regions.all.filter(({ isIntro }) => !isIntro);
  const ids = nameSections(listed);
  const typings = new Map<Region, SectionType>();
  // From the end, so that a section's children are typed before it is.
  const sections = listed.toReversed().flatMap((region) => {
    const heading = region.heading as Heading;
    const entries = held.get(region) ?? [];
    const owner = entries.find(({ ownsHeading }) => ownsHeading)?.item;
    const typing = typeSection(source, region, {
      items: entries.map(({ item }) => item.type),
      owner: owner?.type ?? null,
      children: region.children.flatMap((child) => typings.get(child) ?? []),
    });
    typings.set(region, typing);
    const title = titleOf(heading);
    const section: SectionFacts = {
      id: ids.get(region) as string,
      parentId: (region.parent && ids.get(region.parent)) ?? null,
      heading: plainOf(title),
      level: heading.level,
      ...typing,
      itemId: owner?.id ?? null,
      line: heading.from + 1,
      endLine: endOf(region),
    };
    for (const { item } of entries) item.sectionId = section.id;
    return [...partsOf(source, region, section, entries).reverse(), { section, title, region }];
  });
  return sections.reverse();
}
