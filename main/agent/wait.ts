import { setTimeout as sleep } from 'node:timers/promises';
import type { EarlierChoice, KnownDecision } from '../../shared/api/plans';
import { PlandeckError } from '../../shared/errors';
import type { Target } from '../../shared/patch/types';
import { findItem } from '../../shared/plan/items';
import type { DecisionFacts, Plan } from '../../shared/plan/types';
import type { PlanFolder } from '../folder/types';

/** One file is polled, not watched: that costs little, and works where no file events arrive. */
const POLL_MS = 200;
/** An agent in mid-write leaves the file empty or absent for a moment. */
const MISSES_ALLOWED = 25;

export interface Answer {
  id: string;
  question: string;
  /** An option's key, or free text. */
  answer: string;
  /** The chosen option's text; null for free text. */
  option: string | null;
  notes: string[];
}

interface Waiting {
  path: string;
  id: string;
  seconds?: number;
  /** Hears once that the mark in the file is no answer, since its option is not the one that was chosen. */
  onReopened?(earlier: EarlierChoice): void;
}

/** Why a decision with a mark is open, for an agent. */
export function explainReopened({ key, text, nowKey }: EarlierChoice): string {
  const change = nowKey ? `that option is now ${nowKey}` : `the options have changed since`;
  return `The user chose ${key}${text === null ? '' : ` ("${text}")`}, but ${change}. Do not act on the mark: they are being asked again.`;
}

export async function readPlan(folder: PlanFolder, path: string): Promise<Plan> {
  const { plan, problem } = await folder.read(path);
  if (!plan) throw new PlandeckError('failed', problem ?? `${path} cannot be read as a plan.`);
  return plan;
}

async function readDecision(
  folder: PlanFolder,
  path: string,
  target: Target,
): Promise<KnownDecision<DecisionFacts>> {
  const { item } = findItem(await readPlan(folder, path), target);
  if (item?.type === 'decision') return item;
  throw new PlandeckError('refused', `${path} has no decision with the id "${target.id}".`);
}

/** Null when the time runs out. Throws when the decision is not there, or goes and stays away. */
export async function waitForAnswer(
  folder: PlanFolder,
  { path, id, seconds = Infinity, onReopened }: Waiting,
  signal?: AbortSignal,
): Promise<Answer | null> {
  const deadline = Date.now() + seconds * 1000;
  let decision = await readDecision(folder, path, { id });
  let misses = 0;
  let isTold = false;
  while (decision.answer === null) {
    if (decision.earlier && !isTold) onReopened?.(decision.earlier);
    isTold = decision.earlier !== undefined;
    if (Date.now() >= deadline) return null;
    await sleep(POLL_MS, undefined, { signal });
    try {
      // With what was seen of it, a decision is followed when it moves to another section.
      decision = await readDecision(folder, path, { id: decision.id, seen: decision.rev });
      misses = 0;
    } catch (error) {
      if (++misses > MISSES_ALLOWED) throw error;
    }
  }
  const { question, answer, options, notes } = decision;
  return { id, question, answer, option: options.find(({ key }) => key === answer)?.text ?? null, notes };
}
