import type { ArchiveEvents, ArchiveListing } from '../../shared/api/archive';
import type { FolderChange, PlanFolder } from '../folder/types';
import { digestOf, summaryOf } from './digest';
import { Indexer } from './indexer';
import { Listing } from './listing';

export interface FollowedArchive {
  list(): ArchiveListing;
  /** A running worker that has been told of every change so far. */
  indexer(): Indexer;
  close(): Promise<void>;
}

/** Lets a burst of saves settle, and the open plan paint, before the archive catches up. */
const SETTLE_MS = 150;
/** What a tick means for other days is worked out once the user pauses, since that takes a worker. */
const PAUSE_MS = 1_500;

/** Keeps a folder's listing in step with its files. */
export async function followArchive(
  folder: PlanFolder,
  emit: (change: ArchiveEvents['archive.changed']) => void,
): Promise<FollowedArchive> {
  // The first listing is the answer to the window's question, and need not be sent twice.
  let isListed = false;
  const listing = new Listing((change) => isListed && emit(change));
  let onListed = (): void => {};
  const listed = new Promise<void>((resolve) => (onListed = resolve));
  const touched = new Set<string>();
  let running: Indexer | null = null;
  let timer: NodeJS.Timeout | undefined;
  let pause: NodeJS.Timeout | undefined;
  let isClosed = false;

  function indexer(): Indexer {
    clearTimeout(pause);
    const isDue = !running?.isRunning || touched.size > 0;
    if (!running?.isRunning) {
      const { root, dataDir } = folder;
      const { contract, rules } = folder.contract();
      running = new Indexer({ root, dataDir, contract, rules }, (progress) => {
        listing.update(progress);
        if (progress.isWhole) onListed();
        // A move that cannot be followed shows as a plan that has gone, and its history stays where it was.
        if (progress.turnover) folder.followMoves(progress.turnover).catch(() => {});
      });
    }
    // A folder that cannot be read keeps its listing. The next question reports a worker that cannot run.
    if (isDue) running.run('sync', [...touched]).catch(onListed);
    touched.clear();
    return running;
  }

  /** A plan that a window has open is parsed already, so a tick need not wake the worker. */
  async function updateFromWindow(path: string): Promise<boolean> {
    const known = listing.get(path);
    if (!known?.open) return false;
    const document = await folder.peek(path).catch(() => null);
    if (!document?.plan || isClosed) return false;
    listing.update({
      summaries: [
        summaryOf({ ...known, modified: Date.now() }, known, digestOf(document.plan, document.text, path)),
      ],
      isWhole: false,
    });
    clearTimeout(pause);
    pause = setTimeout(indexer, PAUSE_MS);
    return true;
  }

  async function catchUp(): Promise<void> {
    timer = undefined;
    if (!running?.isRunning) {
      // A new worker compares every file, so it needs no list.
      const paths = [...touched];
      touched.clear();
      if ((await Promise.all(paths.map(updateFromWindow))).every(Boolean)) return;
    }
    if (!isClosed) indexer();
  }

  function onChange(change: FolderChange): void {
    if (change.type === 'moved' || change.type === 'unwatched') return;
    if (change.type === 'contract') void running?.stop();
    // No plan has the empty path, so it stands for a change to the folder as a whole.
    touched.add('path' in change ? change.path : '');
    timer ??= setTimeout(catchUp, SETTLE_MS);
  }

  const stopListening = folder.onChange(onChange);
  indexer();
  // The folder takes this listing as its own first, and reports what changes from then on.
  await Promise.all([listed, folder.list().catch(() => [])]);
  isListed = true;
  return {
    list: () => listing.all(),
    indexer,
    async close() {
      isClosed = true;
      stopListening();
      clearTimeout(timer);
      clearTimeout(pause);
      await running?.stop();
    },
  };
}
