import { isInside } from '../disk/paths';
import { changeStore } from '../store/change';
import type { Format } from '../store/types';
import { lifeOf, ownProcess, type KnownProcess } from './agent-process';
import { KEPT_MS, readRecords, recordFile, removeRecord } from './records';

/** A running Plandeck that takes plans for review. */
export interface ReviewingWindow {
  root: string;
  /** The local socket that it listens on. */
  socket: string;
  /** The desktop's window shows any folder's plan. A server shows only those of its own folder. */
  takesAny: boolean;
  process: KnownProcess | null;
}

const FORMAT: Format<ReviewingWindow> = {
  holds: "Plandeck's notes of its open windows",
  version: 1,
  worth: 'cache',
  empty: { root: '', socket: '', takesAny: false, process: null },
  parse(json) {
    const window = json as ReviewingWindow;
    return typeof window.root === 'string' && typeof window.socket === 'string' ? window : null;
  },
};

/** Makes a window known to the hooks, until the function that it resolves to is called. */
export async function announceWindow(
  home: string,
  name: string,
  window: Omit<ReviewingWindow, 'process'>,
): Promise<() => void> {
  const store = { file: recordFile(home, 'window', name), format: FORMAT };
  const record = (): Promise<unknown> =>
    changeStore(home, store, () => ({ ...window, process: ownProcess() }));
  await record();
  // Old records are cleared away, and a window may stay open for weeks.
  const renewal = setInterval(() => record().catch(() => {}), KEPT_MS / 100).unref();
  return () => {
    clearInterval(renewal);
    removeRecord(store.file);
  };
}

/** The sockets to offer a plan from `root` to: one for each running Plandeck, that of the nearest folder. */
export function socketsFor(home: string, root: string): string[] {
  const isNear = (window: ReviewingWindow): boolean =>
    isInside(window.root, root) || isInside(root, window.root);
  const windows = readRecords(home, 'window', FORMAT)
    .filter((window) => lifeOf(window.process) === 'alive' && (window.takesAny || isNear(window)))
    .sort(
      (a, b) => Number(isNear(a)) - Number(isNear(b)) || Number(a.root === root) - Number(b.root === root),
    );
  return [...new Map(windows.map(({ process, socket }) => [process?.pid, socket])).values()];
}
