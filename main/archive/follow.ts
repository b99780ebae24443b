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
/** More files than this at once, as a checkout changes, are left to the worker. */
const MOST_SAVES = 20;
/** How long the joining of rows may hold this thread at a time. */
const SLICE_MS = 8;

/**
 * Keeps a folder's listing and its open items in step with its files. The worker reads the folder as a whole, at
 * first and when files go. A save is taken in without it.
 */
export class FollowedArchive {
  private readonly model: OpenItems;
  private readonly listing: Listing;
  private readonly saves: SaveReader;
  private readonly inTurn = createQueue();
  private readonly stops: (() => void)[];
  /** The files that have changed since this thread looked. The empty path stands for the folder as a whole. */
  private readonly changed = new Set<string>();
  /** Those that the worker has yet to hear of, each with the hash of its content where that is known. */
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
    // The folder takes this listing as its own first, and reports what changes from then on.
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
    // The first listing is the answer to the window's question, and need not be sent twice.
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

  /** The user has set a row aside, or said whether two are the same. */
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
    // A folder that cannot be read keeps its listing. The next question reports a worker that cannot run.
    void this.worker
      .run('sync', touched, this.model.reach(localDay()))
      .catch(this.onListed)
      .finally(() => (this.syncs -= 1));
    return this.worker;
  }

  private onProgress({ summaries, isWhole, turnover, itemFiles }: Progress): void {
    // The rows change first, so that a window which hears that all is indexed finds them there.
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
      // A worker that is at work may be about to report these files as they were.
      const needsWorker = this.syncs > 0 || this.changed.has('') || this.changed.size > MOST_SAVES;
      if (needsWorker || !(await this.takeSaves().catch(() => false))) this.syncUnlessClosed();
    });
  }

  private syncUnlessClosed(): void {
    if (this.state !== 'closed') this.sync();
  }

  /** False when the worker must look at the whole folder after all. */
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
