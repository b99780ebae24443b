import type { SecondReading } from '../contract/types';
import { canBeMarked } from '../correct/confirm';
import { PlandeckError } from '../errors';
import { findItem, itemsOf } from '../plan/items';
import type { PlanReading } from '../plan/items/reading';
import { holds } from '../plan/outline/lines';
import { readPlan } from '../plan/read';
import type { ItemFacts, ReadOptions } from '../plan/types';
import { isItem, type Judgement } from '../plan/verdict/judgement';
import { gistOf } from '../plan/verdict/messages';
import { hasBox } from '../plan/verdict/second-reading';
import { itemChangesBetween } from './outcome';
import { placeDraft, placeEntry, type PlacedSpan } from './place';
import { holdsLine, secondReadingOf } from './said';
import type { ReaderReply, LabelledSpan, Taken } from './types';

const HIDES = 'that would hide a checkbox, or another item that is certain';
const UNMARKABLE = 'a click on it would change how the lines around it read';
/** Testing a button reads the whole plan again, so only this many characters are spent on such tests. */
const TRIAL_BUDGET = 2_000_000;

/** The same options, with this as the plan's own second reading. */
export function withSecondReading(options: ReadOptions, own: SecondReading | null): ReadOptions {
  const others = options.contract?.secondReadings?.filter(({ path }) => path !== (options.path ?? '')) ?? [];
  const all = own ? [...others, own].sort((a, b) => (a.path < b.path ? -1 : 1)) : others;
  return { ...options, contract: { ...options.contract, secondReadings: all } };
}

function itemMadeBy({ plan }: PlanReading, one: PlacedSpan): ItemFacts | undefined {
  if ('index' in one)
    return itemsOf(plan).find(({ type, line }) => type === one.item.as && line === one.index + 1);
  return plan.drafts.find(
    ({ body, bodyLines }) => holdsLine(one.span, bodyLines.last - 1) || gistOf(body) === one.message.says,
  );
}

/** The first line of a box, a marked item or a correction of the user's that a reading has lost. */
function hiddenLine(before: PlanReading, after: PlanReading): number | undefined {
  const starts = new Set(
    [...after.verdict.tasks, ...after.verdict.decisions].map(({ type, first }) => `${type} ${first.index}`),
  );
  const stands = ({ candidate }: Judgement): boolean =>
    candidate.type === 'draft'
      ? after.verdict.drafts.some(({ from, body }) => from < candidate.body.to && candidate.from < body.to)
      : starts.has(`${candidate.type} ${candidate.first.index}`);
  const isFirm = (one: Judgement): boolean => isItem(one) && (one.certain !== null || one.isCorrected);
  return before.verdict.judgements.find((one) => isFirm(one) && !stands(one))?.candidate.first.index;
}

/** Why a span has made no item. */
function causeOf({ verdict, source }: PlanReading, span: LabelledSpan): string {
  if (verdict.judgements.some((one) => one.isCorrected && holdsLine(span, one.candidate.first.index)))
    return 'your correction says otherwise';
  if (span.kind !== 'task' && source.lines.slice(span.line - 1, span.endLine).some(hasBox)) return HIDES;
  const owner = [...verdict.drafts, ...verdict.decisions].find((one) => holds(one, span.line - 1));
  return owner ? `it is part of a ${owner.type}` : 'no paragraph, list item, row or heading starts there';
}

/** Reads the plan back with the placed spans, and gives those that must go, each with its cause. */
function faultsOf(
  text: string,
  options: ReadOptions,
  before: PlanReading,
  placed: PlacedSpan[],
): [LabelledSpan, string][] {
  const after = readPlan(text, options);
  const hidden = hiddenLine(before, after);
  if (hidden !== undefined) {
    const containers = placed.filter(({ span }) => span.kind !== 'task');
    const around = containers.findLast(({ span }) => span.line <= hidden + 1) ?? containers[0];
    if (!around) throw new PlandeckError('refused', `The answer would hide the item on line ${hidden + 1}.`);
    return [[around.span, HIDES]];
  }
  let budget = TRIAL_BUDGET;
  return placed.flatMap((one): [LabelledSpan, string][] => {
    const item = itemMadeBy(after, one);
    if (!item) return [[one.span, causeOf(after, one.span)]];
    const isNew = findItem(before.plan, item).item?.rev !== item.rev;
    return isNew && (budget -= text.length) > 0 && !canBeMarked(item, text, options)
      ? [[one.span, UNMARKABLE]]
      : [];
  });
}

function refusalOf([{ kind, line, endLine }, cause]: [LabelledSpan, string]): string {
  return `${line === endLine ? `Line ${line}` : `Lines ${line}–${endLine}`} cannot be a ${kind}: ${cause}.`;
}

/**
 * Turns an answer into the plan's second reading. A span is passed over if it makes no item, makes one whose button
 * would not work, or hides one that is certain. The signs then judge its lines.
 */
export function takeAnswer(text: string, options: ReadOptions, answer: ReaderReply, by: string): Taken {
  const before = readPlan(text, options);
  const bySigns = { ...options, contract: { ...options.contract, secondReadings: [] } };
  const causes = new Map<LabelledSpan, string>();
  let placed = answer.spans.flatMap((span) => {
    if (span.kind === 'text') return [];
    const one =
      span.kind === 'draft' ? placeDraft(text, bySigns, span) : placeEntry(text, bySigns, span, answer.spans);
    if (!one) causes.set(span, 'there are no words there');
    return one ?? [];
  });
  for (;;) {
    const reading = secondReadingOf(before, answer, placed, by);
    const withIt = withSecondReading(options, reading);
    const faults = faultsOf(text, withIt, before, placed);
    if (faults.length === 0) {
      const passedOver = [
        ...answer.passedOver,
        ...[...causes].sort(([a], [b]) => a.line - b.line).map(refusalOf),
      ];
      return {
        reading,
        outcome: { ...itemChangesBetween(before.plan, readPlan(text, withIt).plan), passedOver },
      };
    }
    for (const [span, cause] of faults) causes.set(span, cause);
    placed = placed.filter(({ span }) => !causes.has(span));
  }
}
