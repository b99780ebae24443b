import { useEffect } from 'react';
import type { Intent } from '../../../shared/patch/types';
import { isTextField } from '../../base/keys/chord';
import { guideStops } from '../../base/keys/stops';
import { usePlan } from '../../base/store/plan';
import { onStep } from '../../base/store/undo';
import { clearSelection, isUnread, moveOnFrom, noteStep, noteTouch, step, useInbox } from './store';

/** Spread on what shows the chosen row, with that row's name. */
export const paneProps = (name: string) => ({ 'data-entry': name }) as const;

export const isInPane = (element: unknown): boolean =>
  element instanceof Element && element.closest('[data-entry]') !== null;

/** Keys that act on no row, so they are allowed even just after the row has changed. */
const HARMLESS = /^([jkuU?/]|Arrow\w+|Tab|Escape)$/;

function endsItem(intent: Intent): boolean {
  if (intent.type === 'set') return intent.state === 'done' || intent.state === 'cancelled';
  return ['done', 'decide', 'sent', 'skip', 'remove'].includes(intent.type);
}

/** Moves on after the chosen row is finished. Finishing one of its subtasks does not move on. */
function advance(stop: HTMLElement): void {
  const { chosen } = useInbox.getState();
  const name = stop.closest<HTMLElement>('[data-entry]')?.dataset.entry;
  if (chosen && name === chosen.name && stop.dataset.item === chosen.id) moveOnFrom([chosen]);
}

/** Moves on when a click finishes the chosen item, as its key would. */
function followWrites(): () => void {
  return usePlan.subscribe(({ pending }, before) => {
    const { chosen } = useInbox.getState();
    const isEnded = pending.some(
      (request) =>
        !before.pending.includes(request) &&
        request.path === chosen?.path &&
        request.intent.type !== 'add' &&
        request.intent.id === chosen.id &&
        endsItem(request.intent),
    );
    if (chosen && isEnded) moveOnFrom([chosen]);
  });
}

function guardKey(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey } = event;
  noteTouch();
  if (isTextField(target) || (target as Element).closest('[role=dialog], [role=menu]')) return;
  if (key === 'Escape') clearSelection();
  if (isUnread() && !HARMLESS.test(key) && !ctrlKey && !metaKey) event.preventDefault();
}

function guardClick(event: MouseEvent): void {
  noteTouch();
  // A click that a key made has a count of 0, and its key has been judged already.
  if (event.detail === 0 || !isUnread() || !isInPane(event.target)) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Makes j and k walk the rows, moves on from each that the user deals with, and keeps a stray key off the next. */
export function useGuidance(): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('keydown', guardKey, options);
    window.addEventListener('click', guardClick, options);
    const stops = [
      guideStops({ move: step, advance }),
      followWrites(),
      onStep(noteStep),
      () => listening.abort(),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
}
