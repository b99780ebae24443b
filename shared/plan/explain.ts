import type { Correction, ItemType } from '../contract/types';
import { PlandeckError } from '../errors';
import { wordsKey } from './blocks/inline/plain';
import { allBlocksOf } from './blocks/tree';
import { THRESHOLD } from './evidence/sign';
import { excerptOf, type PlanReading } from './items/reading';
import { holds, type Line } from './outline/lines';
import { readPlan } from './read';
import type { Explanation, ReadOptions } from './types';
import { headingKey, keyOf, regionAbove } from './verdict/corrections';
import { isItem, startOf, type AnyCandidate, type Judgement } from './verdict/judgement';
import { anyDecision, anyTask, messageLineKey } from './verdict/promoted';

function lineAt({ source }: PlanReading, line: number): Line {
  const found = Number.isInteger(line) ? source.lines[line - 1] : undefined;
  if (!found)
    throw new PlandeckError('invalid', `There is no line ${line}: the plan has ${source.lines.length}.`);
  return found;
}

function itemLineOf(
  { entries }: PlanReading,
  candidate: AnyCandidate,
): { id: string; line: number } | undefined {
  const isOwn = ({ item, from, to }: PlanReading['entries'][number]): boolean =>
    candidate.type === 'draft'
      ? holds({ from, to }, candidate.from)
      : item.line === candidate.first.index + 1;
  return entries.find((entry) => entry.item.type === candidate.type && isOwn(entry))?.item;
}

/** The candidates that start on a line, and the items that hold it, the innermost first. */
function judgementsAt(reading: PlanReading, index: number): Judgement[] {
  return reading.verdict.judgements
    .filter((one) => {
      const { candidate } = one;
      const from = isItem(one) ? (itemLineOf(reading, candidate)?.line ?? 1) - 1 : startOf(candidate);
      const lead =
        candidate.type === 'draft'
          ? candidate.frameEnd
          : from + ((!candidate.row && candidate.block?.lead.length) || 1);
      return holds({ from, to: isItem(one) ? Math.max(candidate.to, lead) : lead }, index);
    })
    .sort((a, b) => startOf(b.candidate) - startOf(a.candidate));
}

/** Why each item and near miss is what it is; or, with a line, everything that was weighed there. */
export function explain(text: string, options: ReadOptions, line?: number): Explanation[] {
  const reading = readPlan(text, options);
  const isListed = (one: Judgement): boolean => {
    const { type, line: at } = excerptOf(one.candidate);
    return isItem(one) || reading.plan.nearMisses.some((miss) => miss.line === at && miss.type === type);
  };
  const judgements =
    line === undefined
      ? reading.verdict.judgements
          .filter(isListed)
          .sort((a, b) => startOf(a.candidate) - startOf(b.candidate))
      : judgementsAt(reading, lineAt(reading, line).index).sort(
          (a, b) => Number(isItem(b)) - Number(isItem(a)),
        );
  return judgements.map((one) => ({
    ...excerptOf(one.candidate),
    outcome: one.outcome,
    id: (isItem(one) && itemLineOf(reading, one.candidate)?.id) || null,
    decidedBy: one.isCorrected ? 'was corrected by you' : one.certain,
    signs: one.signs,
    sum: one.sum,
    needs: THRESHOLD,
  }));
}

export interface CorrectionRequest {
  line: number;
  as: ItemType | 'text';
  /** The last line of a message. */
  to?: number;
  /** For every entry under the line's heading. */
  always?: boolean;
}

export interface Corrected {
  correction: Correction;
  /** The `words` of the corrections that it takes the place of, its own among them. To forget is to drop these. */
  replaces: string[];
}

function messageFrom(reading: PlanReading, { line, to }: CorrectionRequest, own?: AnyCandidate): Correction {
  const { source } = reading;
  if (to !== undefined && to < line)
    throw new PlandeckError('invalid', `Line ${to} stands above line ${line}.`);
  const isWorded = (row: Line): boolean =>
    messageLineKey(source, row) !== '' && row.role !== 'heading' && !source.outline.fences.has(row.index);
  const isOnBody = own?.type !== 'draft' || line > (own.body.rows[0] as Line).index || to !== undefined;
  const from = isOnBody ? line - 1 : (own.body.rows[0] as Line).index;
  const rows = source.lines.slice(from, to && lineAt(reading, to).index + 1).filter(isWorded);
  if (!rows[0])
    throw new PlandeckError('invalid', `There are no words from line ${line} to make a draft of.`);
  const words = messageLineKey(source, rows[0]);
  return to === undefined
    ? { as: 'draft', words }
    : { as: 'draft', words, until: messageLineKey(source, rows.at(-1) as Line) };
}

/** The correction that says what a line is, by its words, so that it outlives the line's number. */
export function correctionFor(text: string, options: ReadOptions, request: CorrectionRequest): Corrected {
  const reading = readPlan(text, options);
  const { source, verdict } = reading;
  const { index, content } = lineAt(reading, request.line);
  const { as } = request;
  const here = judgementsAt(reading, index);
  const item = here.find((one) => isItem(one) || one.isCorrected)?.candidate;
  const isOwnLine = ({ first }: AnyCandidate): boolean => first.index === index;
  const unlisted = allBlocksOf(source)
    .filter((block) => holds(block, index))
    .flatMap((block) => [
      ...anyTask(source, verdict.regions, block),
      ...anyDecision(source, verdict.regions, block),
    ]);
  const listed = [...here.map(({ candidate }) => candidate), ...unlisted].filter(
    (one) => one.type !== 'draft' && isOwnLine(one),
  );
  const subject = (as === 'text' && item) || listed.find(({ type }) => type === as) || listed[0];
  const words = subject ? keyOf(subject) : wordsKey(content);
  const starts = item?.type === 'draft' ? [messageLineKey(source, item.body.rows[0] as Line)] : [];
  const replaces = [
    ...(item && (as === 'text' || isOwnLine(item) || item.type === 'draft') ? [keyOf(item)] : []),
    ...starts,
    words,
  ];

  if (request.always) {
    const heading = headingKey(subject ? regionAbove(subject) : verdict.regions.at(index));
    if (!heading) throw new PlandeckError('invalid', `Line ${request.line} stands under no heading.`);
    return { correction: { as, type: as === 'text' ? (subject?.type ?? 'task') : as, heading }, replaces };
  }
  if (as === 'draft') {
    const correction = messageFrom(
      reading,
      request,
      here.find(({ candidate }) => candidate.type === 'draft')?.candidate,
    );
    return { correction, replaces: 'words' in correction ? [...replaces, correction.words] : replaces };
  }
  if (!words) throw new PlandeckError('invalid', `Line ${request.line} has no words to correct.`);
  return { correction: { as, words }, replaces };
}
