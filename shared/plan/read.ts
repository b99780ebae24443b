import { termsOf } from '../contract/terms';
import { dateFromPath, dateInText } from './dates';
import { nameItems, nameSections } from './identity';
import { isBlank } from './lines';
import { nameOf, renderInline } from './markdown/inline';
import { scanOutline } from './outline/index';
import { Reading } from './reading';
import { isElement, type Rich } from './rich';
import { divideIntoRegions } from './sections/divide';
import { readRegion, type RegionContent } from './sections/read';
import type { Region } from './sections/region';
import type { Item, Plan, ReadOptions, Section } from './types';

/** A plan, with what the patcher needs to write to it. */
export interface ReadPlan {
  plan: Plan;
  reading: Reading;
}

function dateOf({ outline, lines }: Reading, path: string | undefined): string | null {
  const keys = ['date', 'day', 'title', 'created'].map((key) => outline.frontMatter?.values.get(key)?.text);
  const [heading] = outline.headings;
  const opening = lines
    .slice(0, 40)
    .filter((line) => !isBlank(line) && line.index < (outline.headings[1]?.from ?? 40));
  // The first line serves as the title, and a line near it may be labelled or be nothing but a date.
  const dated = opening
    .slice(0, 5)
    .filter(
      ({ content, marker }, i) =>
        (i === 0 && !marker && content.length < 80) ||
        /^\W*(date|fecha|data|datum|日付|日期|날짜)/i.test(content) ||
        (!marker && /^\W*(?:\w+,? )?(?:\d|\w+ \d)/.test(content) && content.length < 40),
    );
  const texts = [
    ...keys,
    heading?.level === 1 ? heading.text : undefined,
    ...dated.map((line) => line.content),
  ];
  return (
    (path ? dateFromPath(path) : null) ?? texts.map((text) => dateInText(text ?? '')).find(Boolean) ?? null
  );
}

/** A bold or `Label:` heading is shown without the bold and the colon that made it one. */
function titleOf({ heading }: Region): Rich[] {
  const text = heading?.text ?? '';
  if (heading?.level !== 7) return renderInline(text);
  return renderInline(text.replace(/[:：](\**)$/, '$1')).flatMap((node) =>
    isElement(node, 'strong', 'em') ? node.children : [node],
  );
}

function sectionsOf(
  reading: Reading,
  contents: Map<Region, RegionContent>,
  ids: Map<Region, string>,
): Section[] {
  const sections = new Map<Region, Section>();
  for (const [region, { owner, ...read }] of contents) {
    if (region.isIntro || !region.heading) continue;
    const title = titleOf(region);
    const parentId = (region.parent && ids.get(region.parent)) ?? null;
    const section = {
      id: ids.get(region) as string,
      parentId,
      heading: nameOf(title),
      title,
      level: region.heading.level,
      ...read,
      itemId: owner?.item.id ?? null,
      line: region.heading.from + 1,
      endLine: region.to,
    };
    sections.set(region, section);
    for (let above = region.parent; above; above = above.parent) {
      const ancestor = sections.get(above);
      if (ancestor) ancestor.endLine = Math.min(region.to, reading.lines.length);
    }
  }
  return [...sections.values()];
}

/** A heading that says nothing, or too little, and holds only subsections takes the kind that they share. */
function typeWrappers(sections: Section[], unsure: Set<string | undefined>): void {
  const held = new Map<string | null, Set<Section['kind']>>();
  for (const section of sections.toReversed()) {
    const [kind, ...others] = held.get(section.id) ?? [];
    if (kind && kind !== 'other' && others.length === 0 && section.typedBy === 'nothing')
      Object.assign(section, { kind, typedBy: 'content' });
    else if (
      kind &&
      unsure.has(section.id) &&
      !section.itemId &&
      !section.content.some((node) => typeof node !== 'string' && node.tag === 'item')
    )
      section.kind = held.get(section.id)?.has('decisions') ? 'decisions' : 'briefing';
    held.set(section.parentId, (held.get(section.parentId) ?? new Set()).add(section.kind));
  }
}

export function readPlan(text: string, { path, contract }: ReadOptions = {}): ReadPlan {
  const terms = termsOf(contract);
  const reading = new Reading(scanOutline(text, terms), terms, contract);
  const date = dateOf(reading, path);
  const regions = divideIntoRegions(reading);
  const contents = new Map(regions.map((region) => [region, readRegion(reading, region, date)]));

  const found = reading.found.sort((a, b) => a.item.line - b.item.line);
  const sectionIds = nameSections(regions.filter(({ isIntro }) => !isIntro));
  nameItems(found);
  for (const { item, region, parent } of found) {
    item.sectionId = sectionIds.get(region) ?? null;
    if (item.type === 'task') item.parentId = parent?.item.id ?? null;
  }
  const sections = sectionsOf(reading, contents, sectionIds);
  typeWrappers(
    sections,
    new Set(regions.filter(({ unsure }) => unsure).map((region) => sectionIds.get(region))),
  );

  const { frontMatter, headings, warnings } = reading.outline;
  const titled = regions.find(
    ({ heading, isIntro }) => heading && (isIntro || (heading === headings[0] && heading.level === 1)),
  );
  const items: Item[] = found.map(({ item }) => item);
  const plan: Plan = {
    date,
    title: titled ? nameOf(titleOf(titled)) : (frontMatter?.values.get('title')?.text ?? null),
    frontMatter: frontMatter?.text ?? null,
    intro: regions.flatMap((region) => (region.isIntro ? (contents.get(region)?.content ?? []) : [])),
    sections,
    tasks: items.filter((item) => item.type === 'task'),
    decisions: items.filter((item) => item.type === 'decision'),
    drafts: items.filter((item) => item.type === 'draft'),
    warnings: warnings.sort((a, b) => a.line - b.line),
  };
  return { plan, reading };
}
