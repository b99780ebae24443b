import { PlandeckError } from '../errors';
import { wordsKey } from '../plan/blocks/inline/plain';
import { allBlocksOf } from '../plan/blocks/tree';
import { itemOf, judgementsAt, leadOf, lineAt } from '../plan/explain';
import type { PlanReading } from '../plan/items/reading';
import { holds, type Line } from '../plan/outline/lines';
import { readPlan } from '../plan/read';
import type { ReadOptions } from '../plan/types';
import { keyOf } from '../plan/verdict/corrections';
import { isItem, type AnyCandidate, type Judgement } from '../plan/verdict/judgement';
import { anyDecision, anyTask } from '../plan/verdict/promoted';
import type { CorrectionChange, CorrectionRequest } from './types';

export const refusal = (message: string): PlandeckError => new PlandeckError('refused', message);

export function withCorrections(
  options: ReadOptions,
  { add = [], drop = [] }: Partial<CorrectionChange>,
): ReadOptions {
  const kept = options.contract?.corrections?.filter((one) => !drop.includes(one)) ?? [];
  return { ...options, contract: { ...options.contract, corrections: [...kept, ...add] } };
}

/** A plan as it reads under some corrections, and what is asked of one of its lines. */
export class Asked {
  readonly reading: PlanReading;
  readonly at: Line;
  /** Everything that was weighed on the line. */
  readonly here: Judgement[];

  constructor(
    readonly text: string,
    readonly options: ReadOptions,
    readonly request: CorrectionRequest,
  ) {
    this.reading = readPlan(text, options);
    this.at = lineAt(this.reading, request.line);
    this.here = judgementsAt(this.reading, this.at.index);
  }

  with(change: Partial<CorrectionChange>): Asked {
    const isSame = !change.add?.length && !change.drop?.length;
    return isSame ? this : new Asked(this.text, withCorrections(this.options, change), this.request);
  }

  /** The judgements of candidates whose own words are on the line. */
  get starting(): Judgement[] {
    return this.here.filter(({ candidate }) => holds(leadOf(candidate), this.at.index));
  }

  /**
   * The item that the line stands for. A task's detail lines do not count, so calling one text leaves the
   * task alone.
   */
  get item(): AnyCandidate | undefined {
    const { here, reading, request } = this;
    const named = here.find((one) => request.id && itemOf(reading, one)?.id === request.id);
    const isSettled = here.some((one) => one.isCorrected && !isItem(one));
    const around = here.find((one) => !isSettled && isItem(one) && one.candidate.type !== 'task');
    return (named ?? this.starting.find(isItem) ?? around)?.candidate;
  }

  /** The tasks and decisions that the line could be, whether or not the reader weighed them. */
  get candidates(): AnyCandidate[] {
    const { source, verdict } = this.reading;
    const unlisted = allBlocksOf(source)
      .filter((block) => holds(block, this.at.index))
      .flatMap((block) => [
        ...anyTask(source, verdict.regions, block),
        ...anyDecision(source, verdict.regions, block),
      ]);
    return [...this.here.map(({ candidate }) => candidate), ...unlisted].filter(
      (one) => one.type !== 'draft' && one.first.index === this.at.index,
    );
  }

  /** The words by which the line would be known as a task or a decision. */
  get words(): string {
    const { candidates } = this;
    const subject = candidates.find(({ type }) => type === this.request.as) ?? candidates[0];
    return subject ? keyOf(subject) : wordsKey(this.at.content);
  }
}
