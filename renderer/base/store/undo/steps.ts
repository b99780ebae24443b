import { PlandeckError } from '../../../../shared/errors';
import type { Direction } from '../../../../shared/api/plans';
import { call } from '../../bridge';
import { isOpenFolder, openFolderRoot } from '../../bridge/folders';
import { followedFolder, nameOfPath, setApp } from '../app';
import { reportError } from '../errors';
import { isPlanOnScreen } from '../plan';
import { toast } from '../../ui/toast';
import { earlierStep, noteUnjournalled, pathNow } from './journal';
import type { Step } from './types';

const DEPTH = 200;
const WORDS = {
  undo: { done: 'Undone', back: 'redo', button: { label: 'Redo' } },
  redo: { done: 'Redone', back: 'undo', button: { label: 'Undo', keys: 'u' } },
} as const;

/** All that the user did in this window, whichever folder, plan or view it was in. The next to take is last. */
const stacks: Record<Direction, Step[]> = { undo: [], redo: [] };
let turn: Promise<void> = Promise.resolve();

type StepListener = (kind: 'do' | Direction) => void;

const listeners = new Set<StepListener>();

/** Hears each time that the user begins a step, or to undo or redo one. Returns the way to stop. */
export function onStep(listener: StepListener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Runs steps in the order that the user made them, so that an undo waits for the click before it. */
function inTurn(work: () => Promise<void> | void): Promise<void> {
  return (turn = turn.then(work).catch(reportError));
}

function offer(message: string, direction: Direction): void {
  const { back, button } = WORDS[direction];
  toast(message, { action: { ...button, run: () => void take(back) } });
}

/**
 * Makes an action the next thing to undo, and says so in a toast. A promise holds its place in the order
 * while the work is under way, and resolving to null gives the place up.
 */
export function recordStep(coming: Step | Promise<Step | null>): Promise<void> {
  const madeIn = openFolderRoot();
  listeners.forEach((listener) => listener('do'));
  return inTurn(async () => {
    const step = await coming;
    if (!step) return;
    step.madeIn ??= madeIn;
    stacks.undo = [...stacks.undo, step].slice(-DEPTH);
    stacks.redo = [];
    if (!step.isJournalled) noteUnjournalled();
    offer(step.message ?? step.label, 'redo');
  });
}

/** Opens the folder in which a step was made, for steps that are in no plan's journal. */
async function returnTo(root: string | undefined): Promise<void> {
  if (root === undefined || isOpenFolder(root)) return;
  if (!followedFolder(root)) throw new PlandeckError('refused', `Plandeck no longer follows ${root}.`);
  setApp(await call('folder.open', { root }));
}

function take(direction: Direction): Promise<void> {
  listeners.forEach((listener) => listener(direction));
  return inTurn(async () => {
    const step = stacks[direction].pop() ?? (await earlierStep(direction));
    if (!step) return toast(`Nothing to ${direction}`);
    const path = pathNow(step);
    const name = path && !isPlanOnScreen(path) ? `${step.label} in ${nameOfPath(path)}` : step.label;
    try {
      if (!step.isJournalled && !step.needsNoFolder) await returnTo(step.madeIn);
      await step[direction]();
    } catch (error) {
      if (!(error instanceof PlandeckError)) throw error;
      // A failure such as a full disk may pass, so the step is kept. A refused step is dropped, so it cannot
      // block earlier ones.
      if (error.code !== 'refused') stacks[direction].push(step);
      throw new PlandeckError(error.code, `Cannot ${direction}: ${name}. ${error.message}`);
    }
    if (!step.isJournalled) noteUnjournalled();
    stacks[WORDS[direction].back].push(step);
    offer(`${WORDS[direction].done}: ${name}`, direction);
  });
}

export const undo = (): Promise<void> => take('undo');
export const redo = (): Promise<void> => take('redo');

/** A plan was moved, and its journal with it. */
export function moveSteps(from: string, to: string): void {
  const steps = [...stacks.undo, ...stacks.redo].flatMap((step) => step.parts ?? step);
  for (const step of steps)
    if (pathNow(step) === from) Object.assign(step, { path: to, madeIn: openFolderRoot() });
}
