import { termsOf } from '../../contract/terms';
import { plainOf } from '../blocks/inline/plain';
import type { Region } from '../blocks/regions';
import { Source } from '../blocks/source';
import type { Scanned } from '../outline/scanned';
import type { Line } from '../outline/lines';
import type { CleanText } from '../outline/noise';
import { dateOfPlan } from '../outline/plan-date';
import type { NearMiss, PlanFacts, ReadOptions } from '../types';
import { judge, type Verdict } from '../verdict/index';
import type { AnyCandidate } from '../verdict/judgement';
import { entriesOf } from './entries';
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
  sections: SectionEntry[];
}

const LONGEST_EXCERPT = 120;

/** The lines and the words by which a candidate is shown to people. A draft's are those of its body. */
export function excerptOf(candidate: AnyCandidate): Pick<NearMiss, 'type' | 'text' | 'line' | 'endLine'> {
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

/** One for each line that has any, and none inside an item or another near miss. */
function nearMissesOf(
  { judgements, regions }: Verdict,
  entries: ItemEntry[],
  sections: SectionEntry[],
): NearMiss[] {
  const near = judgements
    .filter(({ outcome }) => outcome === 'near miss')
    .map(({ candidate }) => excerptOf(candidate));
  const misses: NearMiss[] = [];
  for (const miss of near.sort((a, b) => a.line - b.line)) {
    const isTaken = entries.some(
      ({ item, to }) => item.line <= miss.endLine && miss.line <= Math.max(to, item.line),
    );
    if (isTaken || miss.line <= (misses.at(-1)?.endLine ?? 0)) continue;
    const region = regions.at(miss.line - 1);
    misses.push({ ...miss, sectionId: sections.find((one) => one.region === region)?.section.id ?? null });
  }
  return misses;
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
    nearMisses: nearMissesOf(verdict, entries, sections),
    warnings: outline.warnings.sort((a, b) => a.line - b.line),
  };
  return { plan, source, clean, verdict, entries, held, sections };
}
