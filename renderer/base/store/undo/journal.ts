import type { Direction } from '../../../../shared/api/plans';
import { PlandeckError } from '../../../../shared/errors';
import { call } from '../../bridge';
import { openFolderRoot, pathIn, splitPath } from '../../bridge/folders';
import { useApp } from '../app';
import { isPlanOnScreen, expectDocument } from '../plan';
import { useView } from '../view';
import type { Step } from './types';

/** A step's plan, as the page names it now that another folder may be open. */
export function pathNow({ path, madeIn }: Step): string | undefined {
  if (path === undefined) return undefined;
  const split = splitPath(path);
  return pathIn(split.path === path ? madeIn : split.folder, split.path);
}

/** Entries of a plan's journal, oldest first, as one step. Reversing an entry makes the one to reverse next. */
export function journalStep(path: string, label: string, entries: string[]): Step {
  async function reverse(direction: Direction): Promise<void> {
    // The plan may have been moved since.
    path = pathNow(step) ?? path;
    const made: string[] = [];
    for (const entry of entries.toReversed()) {
      const receive = expectDocument();
      const result = await call(`plan.${direction}`, { path, entry });
      if (!result) throw new PlandeckError('refused', 'It has been taken back elsewhere.');
      if (result.entry) made.push(result.entry);
      await receive(result.document);
      if (isPlanOnScreen(path)) useView.setState({ destination: { itemId: result.itemId } });
    }
    entries = made;
  }
  const step: Step = {
    label,
    path,
    madeIn: openFolderRoot(),
    isJournalled: true,
    undo: () => reverse('undo'),
    redo: () => reverse('redo'),
  };
  return step;
}

/** Journalled steps, oldest first, as one. Null when there are none. */
export function stepOfParts(label: string, parts: Step[]): Step | null {
  if (parts.length < 2) return parts[0] ?? null;
  // After a failure halfway it goes on from there: to reverse a part a second time would do it again.
  let standing = parts.length;
  async function reverse(direction: Direction): Promise<void> {
    if (direction === 'undo') for (; standing > 0; standing -= 1) await parts[standing - 1]?.undo();
    else for (; standing < parts.length; standing += 1) await parts[standing]?.redo();
  }
  return { label, parts, isJournalled: true, undo: () => reverse('undo'), redo: () => reverse('redo') };
}

/** For what main wrote in the course of something else, as Send marks its draft. Null when it wrote nothing. */
export async function stepSince(since: number, path: string, label?: string): Promise<Step | null> {
  const actions = await call('plan.reversible', { direction: 'undo', since, path });
  const entries = actions.map(({ entry }) => entry);
  return actions[0] ? journalStep(path, label ?? actions[0].label, entries) : null;
}

const floorKey = (): string => `undo floor ${useApp.getState().app?.folder?.root}`;

/** A step that no journal has goes with its window. Undo must then stop there, not skip to an older one. */
export function noteUnjournalled(): void {
  localStorage.setItem(floorKey(), String(Date.now()));
}

/** What the user did last before this window's own steps, in whichever plan. */
export async function earlierStep(direction: Direction): Promise<Step | null> {
  const since = Number(localStorage.getItem(floorKey()));
  const action = (await call('plan.reversible', { direction, since })).at(-1);
  return action ? journalStep(action.path, action.label, [action.entry]) : null;
}
