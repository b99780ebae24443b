import { type ReactElement, useEffect } from 'react';
import { create } from 'zustand';
import { deferred } from '../ui/deferred';

const StartTodayDialog = deferred(async () => (await import('./StartTodayDialog')).StartTodayDialog);

const useChosen = create<string[] | null>(() => null);

const close = (): void => useChosen.setState(null, true);

/** Asks which tasks to carry into a new plan for today. `chosen` are the keys of those that are ticked at first. */
export function startToday(chosen: string[] = []): void {
  useChosen.setState(chosen, true);
}

export function StartToday(): ReactElement | null {
  const chosen = useChosen();
  useEffect(() => close, []);
  return chosen && <StartTodayDialog chosen={chosen} onClose={close} />;
}
