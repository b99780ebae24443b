import { stat } from 'node:fs/promises';
import { messageOf } from '../../shared/errors';
import { CONTRACT_FILE } from '../contract/load';
import type { Changes } from './changes';
import { listPlans } from './listing';
import { resolveInside } from './paths';
import { createQueue } from './queue';
import type { FolderChange, FolderOptions } from './types';
import { createWatcher, type Watcher } from './watcher';

const POLL_MS = 500;
/** The plans that were shown are read on every poll; the whole folder is listed on every sixth. */
const POLLS_PER_LISTING = 6;

interface MonitorParts extends Pick<FolderOptions, 'watch' | 'polling'> {
  root: string;
  changes: Changes;
  reloadContract(): Promise<void>;
  emit(change: FolderChange): void;
}

export interface Monitor {
  follow(path: string, realPath: string): void;
  rescan(): Promise<void>;
  setPolling(on: boolean): void;
  close(): Promise<void>;
}

/** Keeps up with a folder: by events where they arrive, and by polling where they do not or while it is away. */
export async function createMonitor(parts: MonitorParts): Promise<Monitor> {
  const { root, changes, reloadContract, emit, watch = false } = parts;
  const inTurn = createQueue();
  const identify = (): Promise<string | null> =>
    stat(root).then(
      ({ dev, ino, birthtimeMs }) => `${dev} ${ino} ${birthtimeMs}`,
      () => null,
    );
  let { polling = false } = parts;
  let identity = await identify();
  let problem: string | null = null;
  let watcher: Watcher | null = null;
  let timer: NodeJS.Timeout | undefined;
  let pending: Promise<void> | null = null;
  let closed = false;

  const checkShown = (): Promise<unknown> => Promise.all(changes.shown().map(changes.check));

  function startWatching(): void {
    if (!watch || polling || closed || problem || watcher) return;
    watcher = createWatcher(root, {
      hint: (path) => void (path === CONTRACT_FILE ? reloadContract() : changes.check(path)),
      rescan: () => void rescan(),
      fail() {
        polling = true;
        keepPolling();
      },
    });
  }

  function keepPolling(count = 1): void {
    if (timer || closed || !watch || !(polling || problem)) return;
    timer = setTimeout(async () => {
      await (problem || count % POLLS_PER_LISTING === 0 ? rescan() : checkShown());
      timer = undefined;
      keepPolling(count + 1);
    }, POLL_MS);
  }

  async function scan(): Promise<void> {
    pending = null;
    const [earlierProblem, earlierIdentity] = [problem, identity];
    const files = await listPlans(root).catch((error: unknown) => messageOf(error));
    problem = typeof files === 'string' ? files : null;
    identity = problem ? null : await identify();
    if (identity !== earlierIdentity) {
      await watcher?.close();
      watcher = null;
    }
    startWatching();
    if (problem !== earlierProblem) emit({ type: 'availability', problem });
    keepPolling();
    if (typeof files === 'string') return;
    for (const path of changes.shown())
      await resolveInside(root, path).then(
        (real) => watcher?.follow(path, real),
        () => {},
      );
    await Promise.all([reloadContract(), changes.noteListing(files), checkShown()]);
  }

  /** Many requests at once share one scan, which starts after the last of them. */
  function rescan(): Promise<void> {
    return (pending ??= inTurn('', scan));
  }

  startWatching();
  keepPolling();
  return {
    rescan,
    setPolling(on) {
      polling = on;
      void rescan();
    },
    follow: (path, realPath) => watcher?.follow(path, realPath),
    async close() {
      closed = true;
      clearTimeout(timer);
      await inTurn('', async () => watcher?.close());
      watcher = null;
      changes.close();
    },
  };
}
