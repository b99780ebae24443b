import { termsOf } from '../../contract/terms';
import { plainOf } from '../blocks/inline/plain';
import type { Region } from '../blocks/regions';
import { Source } from '../blocks/source';
import type { Scanned } from '../outline/scanned';
import { trimmedEnd, type Line } from '../outline/lines';
import type { CleanText } from '../outline/noise';
import { dateOfPlan } from '../outline/plan-date';
import type { Explanation, Maybe, PlanFacts, ReadOptions } from '../types';
import { judge, type Verdict } from '../verdict/index';
import type { AnyCandidate } from '../verdict/judgement';
import { entriesOf, maybeEntriesOf } from './entries';
import type { ItemEntry } from './entry';
import { looseNotesOf } from './loose-notes';
import { sectionsOf, titleOf, type SectionEntry } from './sections';

/** A plan's facts, with what is needed to draw it, to write to it and to explain it. */
export interface PlanReading {
  plan: PlanFacts;
  source: Source;
  clean: CleanText;
  verdict: Verdict;
  /** Every item, in document order, and the same by region. */
  entries: ItemEntry[];
  held: Map<Region, ItemEntry[]>;
  /** In document order. None of them is among the `entries`. */
  maybes: ItemEntry[];
  sections: SectionEntry[];
}

const LONGEST_EXCERPT = 120;

/** The lines and the words by which a candidate is shown to people. A draft's are those of its body. */
export function excerptOf(candidate: AnyCandidate): Pick<Explanation, 'type' | 'text' | 'line' | 'endLine'> {
  const { type, plain, first, to } = candidate;
  const rows = candidate.type === 'draft' ? candidate.body.rows : [];
  const words = [
    ...plain
      .slice(0, 2 * LONGEST_EXCERPT)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return {
    type,
    text:
      words.length > LONGEST_EXCERPT ? `${words.slice(0, LONGEST_EXCERPT - 1).join('')}…` : words.join(''),
    line: (rows[0] ?? first).index + 1,
    endLine: Math.max(first.index + 1, (rows.at(-1)?.index ?? to - 1) + 1),
  };
}

function maybesOf(source: Source, entries: ItemEntry[], sections: SectionEntry[]): Maybe[] {
  if (entries.length === 0) return [];
  const sectionIds = new Map(sections.map(({ region, section }) => [region, section.id]));
  return entries.map((entry) => {
    const { item, region, to } = entry;
    return Object.assign(item, {
      sectionId: sectionIds.get(region) ?? null,
      endLine: trimmedEnd(
        source.lines,
        item.line,
        'table' in entry && entry.table ? item.line : Math.max(item.line, to),
      ),
    });
  });
}

function titleOfPlan({ outline }: Source, regions: Region[]): string | null {
  const isFirst = ({ heading }: Region): boolean => heading === outline.headings[0] && heading?.level === 1;
  const heading = regions.find((region) => region.heading && (region.isIntro || isFirst(region)))?.heading;
  return heading ? plainOf(titleOf(heading)) : (outline.frontMatter?.values.get('title')?.text ?? null);
}

/** `lines` are those of the outline that are to be read. */
export function readAfresh(
  { clean, outline }: Scanned,
  lines: Line[],
  { path, contract }: ReadOptions,
): PlanReading {
  const source = new Source(outline, termsOf(contract), contract, path, lines);
  const verdict = judge(source);
  const entries = entriesOf(source, verdict);
  const held = new Map(verdict.regions.all.map((region): [Region, ItemEntry[]] => [region, []]));
  for (const entry of entries) held.get(entry.region)?.push(entry);
  const sections = sectionsOf(source, verdict.regions, held);
  const maybes = maybeEntriesOf(source, verdict, entries);
  const items = entries.map(({ item }) => item);
  const plan: PlanFacts = {
    date: dateOfPlan(outline, path),
    title: titleOfPlan(source, verdict.regions.all),
    frontMatter: outline.frontMatter?.text ?? null,
    sections: sections.map(({ section }) => section),
    tasks: items.filter((item) => item.type === 'task'),
    decisions: items.filter((item) => item.type === 'decision'),
    drafts: items.filter((item) => item.type === 'draft'),
    notes: looseNotesOf(source, entries, sections),
    maybe: maybesOf(source, maybes, sections),
    warnings: outline.warnings.sort((a, b) => a.line - b.line),
  };
  return { plan, source, clean, verdict, entries, held, maybes, sections };
}
