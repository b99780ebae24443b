import { wholeFileFacts } from './blocks/source';
import type { PlanReading } from './items/reading';
import { definitionsOf } from './markdown/respell';
import { isSameSpan, type Chapter } from './outline/chapters';
import type { Scanned } from './outline/scanned';
import type { Draft, ItemFacts, Plan, SectionFacts } from './types';

/** The last plan that was drawn, with what is needed to tell which of its chapters are unchanged. */
export interface Drawn {
  scanned: Scanned;
  plan: Plan;
  setting: string;
}

/** All that a chapter's reading depends on, but for its own lines and the file's opening. */
export function settingOf({ source, plan }: PlanReading): string {
  const { path, contract, outline } = source;
  return JSON.stringify([path, contract, plan.date, [...definitionsOf(outline)], wholeFileFacts(source)]);
}

/** The positions of the chapters that differ. Null when the opening or the chapters' headings do. */
export function changedChapters(before: Scanned, after: Scanned): number[] | null {
  const [old, now] = [before.chapters(), after.chapters()];
  if (!old[0] || !now[0] || old.length !== now.length) return null;
  const isSame = (from: number, to: number, start: number, end: number): boolean =>
    isSameSpan(before.outline, { from, to }, after.outline, { from: start, to: end });
  const changed: number[] = [];
  for (const [position, { from, to, heading }] of old.entries()) {
    const next = now[position] as Chapter;
    if (isSame(from, to, next.from, next.to)) continue;
    if (!isSame(from, heading.to, next.from, next.heading.to)) return null;
    changed.push(position);
  }
  return isSame(0, old[0].from, 0, now[0].from) ? changed : null;
}

const LISTS = ['sections', 'tasks', 'decisions', 'drafts', 'notes', 'maybe'] as const;

type Listed = Plan[(typeof LISTS)[number]][number];

/** Splits one of a plan's lists by chapter. The entries of the opening come first. */
function byChapter(list: Listed[], chapters: Chapter[]): Listed[][] {
  const parts = Array.from({ length: chapters.length + 1 }, (): Listed[] => []);
  let at = 0;
  for (const listed of list) {
    while (listed.line > (chapters[at]?.from ?? Infinity)) at += 1;
    parts[at]?.push(listed);
  }
  return parts;
}

function moved(listed: Listed, by: number): Listed {
  if (by === 0) return listed;
  const copy = { ...listed, line: listed.line + by };
  if ('endLine' in copy) copy.endLine += by;
  const { bodyLines, doubts } = listed as Partial<Draft>;
  const lowered = <Lines extends Draft['bodyLines']>(lines: Lines): Lines => ({
    ...lines,
    first: lines.first + by,
    last: lines.last + by,
  });
  if (bodyLines) Object.assign(copy, { bodyLines: lowered(bodyLines), doubts: doubts?.map(lowered) });
  return copy;
}

/** How much of an id its twins share: a letter and its content, and for a card also its place. */
const SHARED_BY_TWINS: Record<string, number> = { s: 7, t: 7, q: 10, m: 10 };

function noteTwins(names: Set<string>, listed: Listed[] = []): void {
  for (const { id, aliases } of listed as Partial<ItemFacts>[])
    for (const name of id ? [id, ...(aliases ?? [])] : [])
      names.add(name.slice(0, SHARED_BY_TWINS[name.charAt(0)]));
}

/** Whether each chapter was read as a section of its own, and not as a part of an item or another section. */
function standApart(sections: SectionFacts[], chapters: Chapter[]): boolean {
  const outermost = new Set(sections.filter(({ parentId }) => parentId === null).map(({ line }) => line));
  return chapters.every(({ from }) => outermost.has(from + 1));
}

/**
 * Combines the `changed` chapters of the new text with the other chapters of the old. Null when that could
 * differ from a full reading, as when identical items stand in both.
 */
export function rewritten(before: Drawn, part: Drawn, changed: number[]): Plan | null {
  const [old, now] = [before.scanned.chapters(), part.scanned.chapters()];
  if (before.setting !== part.setting) return null;
  const read = now.filter((_, position) => changed.includes(position) || changed.includes(position - 1));
  if (!standApart(before.plan.sections, old) || !standApart(part.plan.sections, read)) return null;
  const [keptNames, changedNames] = [new Set<string>(), new Set<string>()];
  const lists = LISTS.map((name): [string, Listed[]] => {
    const [[, ...earlier], [opening = [], ...later]] = [
      byChapter(before.plan[name], old),
      byChapter(part.plan[name], now),
    ];
    const list = [...opening];
    noteTwins(changedNames, opening);
    for (const [position, { from }] of now.entries()) {
      const isChanged = changed.includes(position);
      noteTwins(isChanged ? changedNames : keptNames, earlier[position]);
      if (isChanged) noteTwins(changedNames, later[position]);
      const by = isChanged ? 0 : from - (old[position] as Chapter).from;
      for (const listed of (isChanged ? later : earlier)[position] ?? []) list.push(moved(listed, by));
    }
    return [name, list];
  });
  return [...changedNames].some((name) => keptNames.has(name))
    ? null
    : { ...part.plan, ...Object.fromEntries(lists) };
}
