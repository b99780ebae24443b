import { useEffect, useLayoutEffect, useRef } from 'react';
import type { PlanDocument } from '../../shared/api/plans';
import { isTextField } from '../base/keys/chord';
import { allStops, focusedStop, stopOf } from '../base/keys/stops';
import { usePlan } from '../base/store/plan';

/** Gives the focus back to its item when a change to the plan has replaced the element that had it. */
export function useKeptFocus(shown: PlanDocument): void {
  const restore = useRef<() => void>(null);
  // The store changes before React draws, so this still sees the old page.
  useEffect(
    () =>
      usePlan.subscribe((state, previous) => {
        if (state.document !== previous.document) restore.current ??= rememberFocus(previous.items);
      }),
    [],
  );
  useLayoutEffect(() => {
    restore.current?.();
    restore.current = null;
  }, [shown]);
}

function rememberFocus(known: ReadonlyMap<string, unknown>): (() => void) | null {
  const focused = document.activeElement;
  const stop = focusedStop();
  const itemId = stop?.dataset.item;
  if (!itemId) return null;
  const index = allStops().indexOf(stop);
  const field = isTextField(focused) ? (focused as HTMLInputElement) : null;

  return () => {
    if (focused?.isConnected) return;
    if (field) return restoreCaret(field, stopOf(itemId));
    if (document.activeElement !== document.body) return;
    // A reworded item has a new id. Any other item must not inherit the focus: the next key would act on it.
    const successor = allStops()[index];
    const isReworded = successor?.dataset.item && !known.has(successor.dataset.item);
    (stopOf(itemId) ?? (isReworded ? successor : null))?.focus({ preventScroll: true });
  };
}

function restoreCaret(old: HTMLInputElement, stop: HTMLElement | null): void {
  const fields = stop?.querySelectorAll<HTMLInputElement>(old.tagName) ?? [];
  const field = [...fields].find(({ ariaLabel }) => ariaLabel === old.ariaLabel);
  field?.focus({ preventScroll: true });
  field?.setSelectionRange(old.selectionStart, old.selectionEnd);
}
