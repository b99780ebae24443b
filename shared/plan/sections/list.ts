import { nameOf, renderInline } from '../markdown/inline';
import type { Entry } from '../reading';
import { isElement, type Rich } from '../rich';
import type { Section } from '../types';
import type { RegionContent } from './read';
import type { Region } from './region';

/** A bold or `Label:` heading is shown without the bold and the colon that made it one. */
export function titleOf({ heading }: Region): Rich[] {
  const text = heading?.text ?? '';
  if (heading?.level !== 7) return renderInline(text);
  return renderInline(text.replace(/[:：](\**)$/, '$1')).flatMap((node) =>
    isElement(node, 'strong', 'em') ? node.children : [node],
  );
}

/** A heading that says nothing, or too little, takes its kind from the subsections that it holds. */
function typeByChildren(section: Section, children: Section[], isUnproven: boolean): void {
  const kinds = new Set(children.map(({ kind }) => kind));
  const [only = 'other'] = kinds.size === 1 ? kinds : [];
  if (isUnproven && kinds.size > 0) section.kind = kinds.has('decisions') ? 'decisions' : 'briefing';
  else if (section.typedBy === 'nothing' && only !== 'other')
    Object.assign(section, { kind: only, typedBy: 'content' });
}

/** Headings that an item shows, such as "Option A", are listed too, with no content of their own. */
function partsOf(section: Section, { absorbed, to }: Region, itemId: string | undefined): Section[] {
  if (!itemId) return [];
  return absorbed.map(({ text, level, from }, i) => {
    const title = renderInline(text);
    const place = { level, line: from + 1, endLine: absorbed[i + 1]?.from ?? to };
    return {
      ...section,
      ...place,
      id: `${section.id}.${i + 1}`,
      parentId: section.id,
      heading: nameOf(title),
      title,
      typedBy: 'parent',
      itemId,
      content: [],
    };
  });
}

export function listSections(
  contents: Map<Region, RegionContent<Entry>>,
  ids: Map<Region, string>,
): Section[] {
  const childrenOf = new Map<Region | null, Section[]>();
  const sections: Section[] = [];
  // From the end, so that a section's children are whole before it is.
  for (const [region, { kind, typedBy, content, owner, found }] of [...contents].reverse()) {
    const id = ids.get(region);
    if (!id || !region.heading) continue;
    const children = childrenOf.get(region) ?? [];
    const title = titleOf(region);
    const section: Section = {
      id,
      parentId: (region.parent && ids.get(region.parent)) ?? null,
      heading: nameOf(title),
      title,
      level: region.heading.level,
      kind,
      typedBy,
      itemId: owner?.item.id ?? null,
      content,
      line: region.heading.from + 1,
      endLine: children[0]?.endLine ?? region.to,
    };
    typeByChildren(section, children, region.unsure && found.length === 0);
    if (!childrenOf.has(region.parent)) childrenOf.set(region.parent, []);
    childrenOf.get(region.parent)?.push(section);
    sections.push(...partsOf(section, region, (owner ?? found[0])?.item.id).reverse(), section);
  }
  return sections.reverse();
}
