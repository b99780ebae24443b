import { useEffect, useLayoutEffect, useRef } from 'react';
import type { PlanDocument } from '../../shared/api/plans';
import type { Item } from '../../shared/plan/types';
import { isTextField } from '../base/keys/chord';
import { allStops, focusedStop, stopOf } from '../base/keys/stops';
import { usePlan } from '../base/store/plan';
import { successorOf } from '../items/parts/successor';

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

function rememberFocus(known: ReadonlyMap<string, Item>): (() => void) | null {
  const focused = document.activeElement;
  const stop = focusedStop();
  const itemId = stop?.dataset.item;
  if (!itemId) return null;
  const index = allStops().indexOf(stop);
  const field = isTextField(focused) ? (focused as HTMLInputElement) : null;

  return () => {
    if (focused?.isConnected) return;
    const own = stopOf(successorOf(itemId, known, usePlan.getState().items) ?? itemId);
    if (field) return restoreCaret(field, own);
    if (document.activeElement !== document.body) return;
    // A reworded item has a new id. Any other item must not inherit the focus: the next key would act on it.
    const inItsPlace = allStops()[index];
    const isReworded = inItsPlace?.dataset.item && !known.has(inItsPlace.dataset.item);
    (own ?? (isReworded ? inItsPlace : null))?.focus({ preventScroll: true });
  };
}

function restoreCaret(old: HTMLInputElement, stop: HTMLElement | null): void {
  const fields = stop?.querySelectorAll<HTMLInputElement>(old.tagName) ?? [];
  const field = [...fields].find(({ ariaLabel }) => ariaLabel === old.ariaLabel);
  field?.focus({ preventScroll: true });
  field?.setSelectionRange(old.selectionStart, old.selectionEnd);
}
