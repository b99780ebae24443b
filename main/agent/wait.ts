import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EarlierChoice, KnownDecision } from '../../shared/api/plans';
import { PlandeckError } from '../../shared/errors';
import type { Target } from '../../shared/patch/types';
import { chosenOption } from '../../shared/plan/choice';
import { findItem } from '../../shared/plan/items';
import type { DecisionFacts, Plan } from '../../shared/plan/types';
import { withLock } from '../disk/lock';
import type { PlanFolder } from '../folder/types';
import { journalDirOf } from '../journal/directory';
import { readJournal } from '../journal/journal';
import { actionsInForce } from '../journal/in-force';
import { keepReceipts } from '../presence/receipts';
import { beginWait } from '../presence/waits';
import { followAnswerElsewhere } from './elsewhere';

/** One file is polled, not watched: that costs little, and works where no file events arrive. */
const POLL_MS = 200;
/** An agent in mid-write leaves the file empty or absent for a moment. */
const MISSES_ALLOWED = 25;

export interface AwaitedAnswer {
  id: string;
  question: string;
  /** An option's key, or free text. */
  answer: string;
  /** The chosen option's text; null for free text. */
  option: string | null;
  notes: string[];
}

interface Waiting {
  /** The data folder. */
  home: string;
  path: string;
  id: string;
  seconds?: number;
  /** Called once if the file's mark no longer counts as an answer, because the chosen option has changed. */
  onReopened?(earlier: EarlierChoice): void;
}

/** Why a decision with a mark is open, for an agent. */
export function explainReopened({ key, text, nowKey }: EarlierChoice): string {
  const change = nowKey ? `that option is now ${nowKey}` : `the options have changed since`;
  return `The user chose ${key}${text === null ? '' : ` ("${text}")`}, but ${change}. Do not act on the mark: they are being asked again.`;
}

export async function planOrThrow(folder: PlanFolder, path: string): Promise<Plan> {
  const { plan, problem } = await folder.read(path);
  if (!plan) throw new PlandeckError('failed', problem ?? `${path} cannot be read as a plan.`);
  return plan;
}

async function readDecision(
  folder: PlanFolder,
  path: string,
  target: Target,
): Promise<KnownDecision<DecisionFacts>> {
  const { item } = findItem(await planOrThrow(folder, path), target);
  if (item?.type === 'decision') return item;
  throw new PlandeckError('refused', `${path} has no decision with the id "${target.id}".`);
}

async function pollUntilAnswered(
  folder: PlanFolder,
  { path, seconds = Infinity, onReopened }: Waiting,
  first: KnownDecision<DecisionFacts>,
  withLastAnswer: ReturnType<typeof followAnswerElsewhere>,
  signal?: AbortSignal,
): Promise<DecisionFacts> {
  const deadline = Date.now() + seconds * 1000;
  let decision = first;
  let misses = 0;
  let isTold = false;
  while (decision.answer === null) {
    if (decision.earlier && !isTold) onReopened?.(decision.earlier);
    isTold = decision.earlier !== undefined;
    if (Date.now() >= deadline) break;
    await sleep(POLL_MS, undefined, { signal });
    try {
      // Passing the rev lets the decision be followed if it moves to another section.
      decision = await withLastAnswer(
        await readDecision(folder, path, { id: decision.id, seen: decision.rev }),
      );
      misses = 0;
    } catch (error) {
      if (++misses > MISSES_ALLOWED) throw error;
    }
  }
  return decision;
}

/** A mark reaches the file before its entry reaches the journal, so the journal is read under the plan's lock. */
async function confirmHeard(home: string, file: string, id: string): Promise<void> {
  const journal = await withLock(home, file, () => readJournal(journalDirOf(home, file))).catch(() => []);
  const last = actionsInForce(journal).find(
    ({ entry, ids }) => ids.has(id) && entry.intent.type === 'decide',
  );
  await keepReceipts(home, last ? [last.entry.id] : []);
}

/**
 * Null when the time runs out. Throws when the decision is not there, or goes and stays away.
 * Meanwhile the window shows the agent as blocked on it, and afterwards that the answer was heard.
 */
export async function waitForAnswer(
  folder: PlanFolder,
  waiting: Waiting,
  signal?: AbortSignal,
): Promise<AwaitedAnswer | null> {
  const { home, path, id } = waiting;
  const withLastAnswer = followAnswerElsewhere(folder.root, home, path);
  let decision: DecisionFacts = await withLastAnswer(await readDecision(folder, path, { id }));
  if (decision.answer === null) {
    const endWait = await beginWait(home, join(folder.root, path), decision.id);
    decision = await pollUntilAnswered(folder, waiting, decision, withLastAnswer, signal).finally(endWait);
  }
  const { question, answer, options, notes } = decision;
  if (answer === null) return null;
  await confirmHeard(home, await folder.resolve(path), decision.id);
  return { id, question, answer, option: chosenOption({ options, answer })?.text ?? null, notes };
}
