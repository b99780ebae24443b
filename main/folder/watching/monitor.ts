import { stat } from 'node:fs/promises';
import { messageOf } from '../../../shared/errors';
import type { FileRules } from '../../../shared/workspace/globs';
import { CONTRACT_FILE } from '../../contract/file-name';
import type { Changes } from './changes';
import { codeOf } from '../../disk/faults';
import { listPlans } from '../reading/listing';
import { resolveInside } from '../../disk/paths';
import { createQueue } from '../../disk/queue';
import { scopeOf } from '../reading/scope';
import type { FolderChange, FolderOptions } from '../types';
import { createWatcher, type Watcher } from './watcher';

const POLL_MS = 500;
/**
 * Watching the whole tree is delayed, so that it does not slow the first plan. A window starts it sooner by
 * asking for the listing.
 */
const TREE_DELAY_MS = { window: 15_000, other: 1_500 };
/** The plans that were shown are read on every poll; the whole folder is listed on every sixth. */
const POLLS_PER_LISTING = 6;
/** A large folder is listed less often, so that polling takes no more than this share of the time. */
const LISTING_SHARE = 0.02;

interface MonitorParts extends Pick<FolderOptions, 'watch' | 'polling' | 'worker'> {
  root: string;
  changes: Changes;
  rules(): FileRules | undefined;
  reloadContract(): Promise<void>;
  emit(change: FolderChange): void;
}

export interface Monitor {
  follow(path: string, realPath: string): void;
  /** From now on, changes anywhere in the folder are reported. */
  widen(): void;
  rescan(): Promise<void>;
  setPolling(on: boolean): void;
  close(): Promise<void>;
}

function explain(error: unknown): string {
  const cause = ['ENOSPC', 'EMFILE'].includes(codeOf(error))
    ? 'The system has run out of file watches'
    : `This folder cannot be watched (${messageOf(error)})`;
  return `${cause}, so Plandeck looks for changes on a timer. New files may take a little longer to show.`;
}

/**
 * Tracks a folder's changes by file events, and by polling where no events arrive or the folder is missing.
 */
export async function createMonitor(parts: MonitorParts): Promise<Monitor> {
  const { root, changes, rules, reloadContract, emit, watch = false } = parts;
  const inTurn = createQueue();
  // Identifies the folder and its rules. When the value changes, the watcher must be started again.
  const identify = (): Promise<string | null> =>
    stat(root).then(
      ({ dev, ino, birthtimeMs }) => `${dev} ${ino} ${birthtimeMs} ${JSON.stringify(rules())}`,
      () => null,
    );
  let { polling = false } = parts;
  let identity = await identify();
  let problem: string | null = null;
  let watcher: Watcher | null = null;
  let timer: NodeJS.Timeout | undefined;
  let pending: Promise<void> | null = null;
  let closed = false;
  let nextListing = 0;
  let isWide = false;
  const delay = watch ? setTimeout(widen, TREE_DELAY_MS[parts.worker ? 'window' : 'other']) : undefined;

  const checkShown = (): Promise<unknown> => Promise.all(changes.shown().map(changes.check));

  function startWatching(): void {
    if (!watch || polling || closed || problem || watcher) return;
    watcher = createWatcher(root, scopeOf(root, rules()), {
      hint: (path) => void (path === CONTRACT_FILE ? rescan() : changes.check(path)),
      rescan: () => void rescan(),
      fail(error) {
        if (polling) return;
        polling = true;
        emit({ type: 'unwatched', notice: explain(error) });
        // The failed watcher is closed, which frees its watches for other programs.
        void inTurn('', stopWatching);
        keepPolling();
      },
    });
    if (isWide) watcher.widen();
  }

  function widen(): void {
    isWide = true;
    if (!closed) watcher?.widen();
  }

  async function stopWatching(): Promise<void> {
    await watcher?.close();
    watcher = null;
  }

  function keepPolling(count = 1): void {
    if (timer || closed || !watch || !(polling || problem)) return;
    timer = setTimeout(async () => {
      const isListingDue = count % POLLS_PER_LISTING === 0 && performance.now() >= nextListing;
      await (problem || isListingDue ? rescan() : checkShown());
      timer = undefined;
      keepPolling(count + 1);
    }, POLL_MS);
  }

  async function scan(): Promise<void> {
    pending = null;
    const [earlierProblem, earlierIdentity] = [problem, identity];
    if (await identify()) await reloadContract();
    const started = performance.now();
    const files = await listPlans(root, rules()).catch((error: unknown) => messageOf(error));
    nextListing = started + (performance.now() - started) / LISTING_SHARE;
    problem = typeof files === 'string' ? files : null;
    identity = problem ? null : await identify();
    if (identity !== earlierIdentity) await stopWatching();
    startWatching();
    if (problem !== earlierProblem) emit({ type: 'availability', problem });
    keepPolling();
    if (typeof files === 'string') return;
    for (const path of changes.shown())
      await resolveInside(root, path).then(
        (real) => watcher?.follow(path, real),
        () => {},
      );
    await Promise.all([changes.noteListing(files), checkShown()]);
  }

  /** Many requests at once share one scan, which starts after the last of them. */
  function rescan(): Promise<void> {
    return (pending ??= inTurn('', scan));
  }

  startWatching();
  keepPolling();
  return {
    widen,
    rescan,
    setPolling(on) {
      polling = on;
      void rescan();
    },
    follow: (path, realPath) => watcher?.follow(path, realPath),
    async close() {
      closed = true;
      clearTimeout(delay);
      clearTimeout(timer);
      await inTurn('', stopWatching);
      changes.close();
    },
  };
}
