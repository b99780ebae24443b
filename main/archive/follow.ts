import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { ArchiveEvents, ArchiveListing } from '../../shared/api/archive';
import { localDay } from '../../shared/days';
import { createQueue } from '../disk/queue';
import type { FolderChange, PlanFolder } from '../folder/types';
import { closedElsewhere } from '../open-items/elsewhere';
import { OpenItems } from '../open-items/model';
import { readRelations } from '../open-items/relations';
import { readSetAside } from '../open-items/set-aside';
import { Indexer } from './indexer';
import type { Progress } from './jobs';
import { Listing } from './listing';
import { SaveReader } from './saves';

export interface ArchiveListeners {
  listingChanged(change: ArchiveEvents['archive.changed']): void;
  itemsChanged(): void;
}

/** Lets a burst of saves settle, and the open plan paint, before the archive catches up. */
const SETTLE_MS = 100;
/** When more files than this change at once, as in a checkout, the worker indexes them. */
const MOST_SAVES = 20;
/** How long the joining of rows may hold this thread at a time. */
const SLICE_MS = 8;

/**
 * Keeps a folder's listing and open items up to date. The worker reads the whole folder at the start and when
 * files are removed. A single save is indexed on this thread.
 */
export class FollowedArchive {
  private readonly model: OpenItems;
  private readonly listing: Listing;
  private readonly saves: SaveReader;
  private readonly inTurn = createQueue();
  private readonly stops: (() => void)[];
  /** The files that have changed since this thread last indexed. An empty path means the whole folder. */
  private readonly changed = new Set<string>();
  /** Changed files that the worker has not been told of, each with its content hash where that is known. */
  private readonly unsynced = new Map<string, string>();
  private worker: Indexer | null = null;
  private syncs = 0;
  private timer: NodeJS.Timeout | undefined;
  private state: 'opening' | 'open' | 'closed' = 'opening';
  private onListed = (): void => {};

  static async open(folder: PlanFolder, home: string, listeners: ArchiveListeners): Promise<FollowedArchive> {
    const archive = new FollowedArchive(folder, home, listeners);
    const listed = new Promise<void>((resolve) => (archive.onListed = resolve));
    archive.readChoices();
    archive.sync();
    // Listing the folder gives its watcher a baseline, against which it reports later changes.
    await Promise.all([listed, folder.list().catch(() => [])]);
    archive.state = 'open';
    return archive;
  }

  private constructor(
    private readonly folder: PlanFolder,
    private readonly home: string,
    private readonly listeners: ArchiveListeners,
  ) {
    this.model = new OpenItems(folder.root);
    // The first listing goes to the window as the reply to its call, so it is not sent as an event too.
    this.listing = new Listing((change) => this.state === 'open' && listeners.listingChanged(change));
    this.saves = new SaveReader(folder, home, () => this.listing.paths());
    this.stops = [
      folder.onChange((change) => this.onChange(change)),
      folder.onAction((path) => this.onChange({ type: 'plan', path })),
    ];
  }

  list(): ArchiveListing {
    return this.listing.all();
  }

  /** The model, once it has taken in every save that has been noticed. */
  async items(): Promise<OpenItems> {
    await this.catchUp();
    return this.model;
  }

  /** Call this after the user has set a row aside, or said whether two rows are the same. */
  choicesChanged(): Promise<void> {
    this.readChoices();
    return this.inTurn('', () => this.publish());
  }

  /** A running worker that has been told of every change so far. */
  indexer(): Indexer {
    const isCurrent = this.unsynced.size + this.changed.size === 0;
    return this.worker?.isRunning && isCurrent ? this.worker : this.sync();
  }

  async close(): Promise<void> {
    this.state = 'closed';
    for (const stop of this.stops) stop();
    clearTimeout(this.timer);
    await Promise.all([this.worker?.stop(), this.inTurn('', async () => {})]);
  }

  private readChoices(): void {
    this.model.setChoices(readSetAside(this.folder.dataDir), readRelations(this.folder.dataDir));
  }

  private onChange(change: FolderChange): void {
    if (change.type === 'unwatched') return;
    if (change.type === 'contract') void this.worker?.stop();
    // A file that was moved is read again, since its journal has only now followed it.
    this.changed.add(change.type === 'plan' ? change.path : change.type === 'moved' ? change.to : '');
    this.timer ??= setTimeout(() => void this.catchUp(), SETTLE_MS);
  }

  private sync(): Indexer {
    const { folder, home } = this;
    if (!this.worker?.isRunning) {
      const { root, dataDir } = folder;
      const { contract, rules } = folder.contract();
      this.worker = new Indexer({ root, home, dataDir, contract, rules }, (progress) =>
        this.onProgress(progress),
      );
    }
    const touched = new Map([...[...this.changed].map((path) => [path, ''] as const), ...this.unsynced]);
    this.changed.clear();
    this.unsynced.clear();
    this.syncs += 1;
    // If the folder cannot be read, its old listing stays. If the worker cannot run, the next query reports
    // that.
    void this.worker
      .run('sync', touched, this.model.reach(localDay()))
      .catch(this.onListed)
      .finally(() => (this.syncs -= 1));
    return this.worker;
  }

  private onProgress({ summaries, isWhole, turnover, itemFiles }: Progress): void {
    // The rows are updated before the listing, so they are ready when the window hears that indexing is done.
    if (itemFiles && this.model.setFiles(itemFiles)) void this.inTurn('', () => this.publish());
    this.listing.update(summaries, isWhole);
    if (!isWhole) return;
    this.saves.reset();
    this.onListed();
    // A move that cannot be followed shows as a plan that has gone, and its history stays where it was.
    if (turnover) this.folder.followMoves(turnover).catch(() => {});
  }

  private catchUp(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.inTurn('', async () => {
      if (this.changed.size === 0 || this.state === 'closed') return;
      // While the worker is busy it may report older versions of these files, so it must index them again
      // itself.
      const needsWorker = this.syncs > 0 || this.changed.has('') || this.changed.size > MOST_SAVES;
      if (needsWorker || !(await this.takeSaves().catch(() => false))) this.syncUnlessClosed();
    });
  }

  private syncUnlessClosed(): void {
    if (this.state !== 'closed') this.sync();
  }

  /**
   * Indexes the changed files on this thread. Returns false when the worker must read the whole folder after
   * all.
   */
  private async takeSaves(): Promise<boolean> {
    const paths = [...this.changed];
    this.changed.clear();
    for (const path of paths) this.unsynced.set(path, this.unsynced.get(path) ?? '');
    let [isEnough, hasNews] = [true, false];
    for (const path of paths) {
      const saved = await this.saves.read(path);
      if (saved === 'unlisted') continue;
      if (!saved || saved.affectsOthers) isEnough = false;
      if (!saved) continue;
      this.unsynced.set(path, saved.hash);
      if (this.model.setFile(path, saved.items)) hasNews = true;
      this.listing.update([saved.summary]);
    }
    if (hasNews) await this.publish();
    return isEnough;
  }

  /** Joins the rows a slice at a time, and tells the windows. */
  private async publish(): Promise<void> {
    for (let since = performance.now(); this.state !== 'closed' && this.model.advance();) {
      if (performance.now() - since < SLICE_MS) continue;
      await letOthersRun();
      since = performance.now();
    }
    if (this.state === 'closed') return;
    const today = localDay();
    this.listing.setClosedElsewhere(closedElsewhere(this.model, today));
    this.listeners.itemsChanged();
    if (this.model.lookFurther(today)) this.sync();
  }
}
