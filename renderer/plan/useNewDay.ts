import { useEffect, useRef } from 'react';
import { create } from 'zustand';
import { latestPlan, useTodaysPath } from '../base/store/days';
import { useArchive } from '../base/store/archive';
import { useToday } from '../base/store/clock';
import { loadPlan, usePlan } from '../base/store/plan';
import { useView } from '../base/store/view';
import { toast } from '../base/ui';

/** Today's plan, when it arrived while the user was busy with another. */
export const useOfferedPlan = create<string | null>(() => null);

export const withdrawOffer = (): void => useOfferedPlan.setState(null, true);

/** Opens a new day's plan when that interrupts nothing, and otherwise offers it. */
export function useNewDay(): void {
  const today = useToday();
  const todaysPath = useTodaysPath();
  const isLoaded = useArchive(({ loaded }) => loaded);
  const newestPath = useArchive((archive) => latestPlan(archive, today)?.path);
  const known = useRef<{ todaysPath?: string }>(null);
  useEffect(() => withdrawOffer, []);

  useEffect(() => {
    if (!isLoaded) return;
    const hasArrived = todaysPath && known.current && known.current.todaysPath !== todaysPath;
    known.current = { todaysPath };
    const { path, document } = usePlan.getState();
    if (path === null && newestPath) return void loadPlan(todaysPath ?? newestPath);
    if (!hasArrived || path === todaysPath || document?.plan?.date === today) return;
    if (isUserBusy()) return void useOfferedPlan.setState(todaysPath, true);
    void loadPlan(todaysPath).then(() => toast('Moved to today’s plan'));
  }, [isLoaded, today, todaysPath, newestPath]);
}

function isUserBusy(): boolean {
  const { dialog, view } = useView.getState();
  const isWriting =
    [...document.querySelectorAll('textarea')].some(({ value }) => value) ||
    document.querySelector('[role=dialog]');
  return document.hasFocus() || Boolean(isWriting) || dialog !== null || view !== 'plan';
}
