import { PlandeckError } from '../errors';
import { excerptOf, type PlanReading } from './items/reading';
import { holds, type Line, type Span } from './outline/lines';
import { readPlan } from './read';
import { CORRECTED, readSoBy } from './reasons';
import type { Explanation, ItemFacts, ReadOptions, Tier } from './types';
import {
  isItem,
  startOf,
  type AnyCandidate,
  type Judgement,
  type CandidateOutcome,
} from './verdict/judgement';

/** Lines count from 1. */
export function lineAt({ source }: PlanReading, line: number): Line {
  const { lines } = source;
  const found = Number.isInteger(line) ? lines[line - 1] : undefined;
  const count = lines.length - Number(lines.at(-1)?.raw === '');
  if (!found || line > count)
    throw new PlandeckError('invalid', `There is no line ${line}: the plan has ${count}.`);
  return found;
}

export function itemOf({ entries, maybes }: PlanReading, judgement: Judgement): ItemFacts | undefined {
  const { candidate } = judgement;
  const among = isItem(judgement) ? entries : judgement.outcome === 'maybe' ? maybes : [];
  const isOwn = (item: ItemFacts): boolean =>
    item.type === 'draft'
      ? item.bodyLines.first === excerptOf(candidate).line
      : item.line === candidate.first.index + 1;
  const found = among.map(({ item }) => item).filter((item) => item.type === candidate.type && isOwn(item));
  // A line may hold several questions.
  return found.find((item) => item.type === 'decision' && item.question === candidate.plain) ?? found[0];
}

/** The lines of a candidate's own words, without its details. */
export function leadOf(candidate: AnyCandidate): Span {
  const from = startOf(candidate);
  if (candidate.type === 'draft') return { from, to: candidate.frameEnd };
  return { from, to: from + ((!candidate.row && candidate.block?.lead.length) || 1) };
}

/** The items that hold a line, then the candidates whose own words stand on it. Of each, the innermost first. */
export function judgementsAt(reading: PlanReading, index: number): Judgement[] {
  const titled = reading.plan.drafts.find(({ line }) => line === index + 1);
  const isHere = (one: Judgement): boolean => {
    const { from, to } = leadOf(one.candidate);
    if (!isItem(one)) return holds({ from, to }, index);
    if (titled && one.candidate.type === 'draft') return itemOf(reading, one) === titled;
    return holds({ from, to: Math.max(to, one.candidate.to) }, index);
  };
  return reading.verdict.judgements
    .filter(isHere)
    .sort((a, b) => Number(isItem(b)) - Number(isItem(a)) || startOf(b.candidate) - startOf(a.candidate));
}

function itemsAndMaybes({ verdict }: PlanReading): Judgement[] {
  return verdict.judgements
    .filter((one) => isItem(one) || one.outcome === 'maybe')
    .sort((a, b) => startOf(a.candidate) - startOf(b.candidate));
}

const TIERS: Record<CandidateOutcome, Tier> = {
  item: 'sure',
  maybe: 'maybe',
  text: 'plain',
  inside: 'plain',
};

/** Why each item and maybe is what it is; or, with a line, everything that was weighed there. */
export function explain(text: string, options: ReadOptions, line?: number): Explanation[] {
  const reading = readPlan(text, options);
  const judgements =
    line === undefined ? itemsAndMaybes(reading) : judgementsAt(reading, lineAt(reading, line).index);
  return judgements.map((one) => {
    const { certain, signs, sum } = one.weigh(true);
    return {
      ...excerptOf(one.candidate),
      tier: TIERS[one.outcome],
      outcome: one.outcome === 'maybe' ? 'near miss' : one.outcome,
      id: itemOf(reading, one)?.id ?? null,
      decidedBy: one.isCorrected ? CORRECTED : one.secondReader ? readSoBy(one.secondReader) : certain,
      signs,
      sum,
      needs: one.tiers.sure,
      maybeNeeds: one.tiers.maybe,
    };
  });
}
