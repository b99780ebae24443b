import { positionAt } from '../blocks/tree';
import type { DecisionCandidate } from '../candidates/decisions/unit';
import type { DraftCandidate } from '../candidates/drafts/draft';
import type { TaskCandidate } from '../candidates/tasks/index';
import { holds, type Span } from '../outline/lines';
import { isItem, isRuledOn, startOf, type Judgement } from './judgement';

/** The one of some spans, which stand in order and apart, that holds a line. */
export function spanAt<T extends Span>(spans: readonly T[], index: number): T | undefined {
  const span = spans[positionAt(spans, index + 1) - 1];
  return span && holds(span, index) ? span : undefined;
}

export const overlap = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;

/**
 * Resolves overlapping drafts: a corrected one wins, then the earliest. A draft that starts in another's
 * remarks ends them.
 */
export function settleDrafts(judged: Judgement<DraftCandidate>[]): DraftCandidate[] {
  const corrected = judged.filter((one) => one.isCorrected && one.candidate.boundedBy === 'correction');
  const kept: DraftCandidate[] = [];
  for (const one of judged) {
    const { candidate } = one;
    const last = kept.at(-1);
    const core = { from: candidate.from, to: candidate.frameEnd };
    const isTaken =
      (last !== undefined && candidate.from < last.frameEnd) ||
      (!corrected.includes(one) &&
        corrected.some((other) =>
          overlap(core, { from: other.candidate.from, to: other.candidate.frameEnd }),
        ));
    if (isTaken) one.outcome = 'inside';
    if (!isItem(one)) continue;
    if (last && last.to > candidate.from)
      kept[kept.length - 1] = {
        ...last,
        to: candidate.from,
        tail: last.tail.filter(({ index }) => index < candidate.from),
      };
    kept.push(candidate);
  }
  return kept;
}

/**
 * Resolves overlapping decisions: the outermost wins, unless an inner one is corrected or has its own syntax
 * or row.
 */
export function settleDecisions(judged: Judgement<DecisionCandidate>[]): DecisionCandidate[] {
  const firm = judged
    .filter((one) => isItem(one) && (isRuledOn(one) || !['section', 'block'].includes(one.candidate.shape)))
    .map(({ candidate }) => candidate)
    .filter(({ from, to }) => from < to);
  const kept: DecisionCandidate[] = [];
  let end = 0;
  for (const one of judged) {
    const { candidate } = one;
    const inner = firm[positionAt(firm, candidate.from + Number(candidate.shape !== 'section'))];
    const holdsFirm = inner !== undefined && inner !== candidate && inner.from < candidate.to;
    const isOverruled = holdsFirm && !isRuledOn(one) && !one.certain;
    if (startOf(candidate) < end && candidate.shape !== 'inline') one.outcome = 'inside';
    else if (isOverruled && isItem(one)) one.outcome = 'text';
    if (!isItem(one)) continue;
    kept.push(candidate);
    if (candidate.from < candidate.to || candidate.shape === 'section') end = Math.max(end, candidate.to);
  }
  return kept;
}

/** Lines that are a message, a question or an option can be no task, even with a box. */
function isSpokenFor(
  { first: { index } }: TaskCandidate,
  draft?: DraftCandidate,
  decision?: DecisionCandidate,
): boolean {
  if (draft)
    return index === draft.from || holds({ from: draft.body.rows[0]?.index ?? 0, to: draft.body.to }, index);
  if (!decision) return false;
  const { group, first, question } = decision;
  const isOption =
    group !== null &&
    holds(group, index) &&
    !group.options.some(({ details }) => details.some((line) => line.index === index && line.marker));
  return isOption || index === first.index || question.some((line) => line.index === index);
}

/** Inside another item, only a task that is certain or ruled on counts. */
export function settleTasks(
  judged: Judgement<TaskCandidate>[],
  drafts: DraftCandidate[],
  decisions: DecisionCandidate[],
): TaskCandidate[] {
  const asked = decisions
    .filter(({ from, to, shape }) => from < to || shape === 'section')
    .map((decision) => ({ from: startOf(decision), to: decision.to, decision }));
  const kept: TaskCandidate[] = [];
  let end = 0;
  for (const one of judged) {
    const { candidate } = one;
    const { index } = candidate.first;
    const [draft, decision] = [spanAt(drafts, index), spanAt(asked, index)?.decision];
    const isFirm = isRuledOn(one) || one.certain !== null;
    const isInside = draft !== undefined || decision !== undefined || index < end;
    if (isSpokenFor(candidate, draft, decision) || (isInside && !isFirm)) one.outcome = 'inside';
    if (!isItem(one)) continue;
    kept.push(candidate);
    end = Math.max(end, candidate.to);
  }
  return kept;
}
