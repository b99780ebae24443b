import { useCallback, useSyncExternalStore } from 'react';
import { localDay } from '../../../shared/days';

const MINUTES_A_DAY = 24 * 60;

function minuteOfDay(): number {
  const now = new Date();
  return now.getHours() * 60 + now.getMinutes();
}

/** Calls back at each of these minutes of the day and at midnight, and sleeps in between. */
function wakeAt(minutes: number[], listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  function sleep(): void {
    const next = Math.min(MINUTES_A_DAY, ...minutes.filter((minute) => minute > minuteOfDay()));
    timer = setTimeout(wake, new Date().setHours(0, next, 0, 0) - Date.now());
  }
  function wake(): void {
    clearTimeout(timer);
    sleep();
    listener();
  }
  sleep();
  // Timers stand still while the machine sleeps.
  window.addEventListener('focus', wake);
  return () => {
    clearTimeout(timer);
    window.removeEventListener('focus', wake);
  };
}

const atMidnight = (listener: () => void): (() => void) => wakeAt([], listener);

/** As YYYY-MM-DD. */
export function useToday(): string {
  return useSyncExternalStore(atMidnight, localDay, localDay);
}

/** The latest of these minutes of the day that has come, or -1. It redraws only when that changes. */
export function useLastPassed(minutes: number[]): number {
  const list = JSON.stringify(minutes);
  const subscribe = useCallback((listener: () => void) => wakeAt(JSON.parse(list), listener), [list]);
  const read = (): number => Math.max(-1, ...minutes.filter((minute) => minute <= minuteOfDay()));
  return useSyncExternalStore(subscribe, read, read);
}
