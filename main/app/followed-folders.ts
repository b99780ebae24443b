import type { FolderState } from '../../shared/api/shell';
import { PlandeckError } from '../../shared/errors';
import { isSameFolder } from './folder-list';
import { withDistinctNames } from './folder-names';
import { FollowedFolder, type FolderHost } from './followed-folder';

/** How often a folder that could not be opened is tried again, as when its drive comes back. */
const RETRY_MS = 5_000;
/** Each focus of the window rescans the open folder. The others are rescanned no more often than this. */
const RESCAN_MS = 60_000;

/** All the folders that the app follows, and which of them is open. Its caller runs one change at a time. */
export class FollowedFolders {
  /** In the order of the sidebar. */
  all: FollowedFolder[] = [];
  open: FollowedFolder | null = null;
  private readonly reported = new WeakMap<FollowedFolder, string | null>();
  private areWanted = false;
  private startingOthers: Promise<void> = Promise.resolve();
  private retry: NodeJS.Timeout | undefined;
  private rescannedAt = Date.now();

  constructor(private readonly host: FolderHost) {}

  find(root: string): FollowedFolder | undefined {
    return (
      this.all.find((each) => each.root === root) ?? this.all.find((each) => isSameFolder(each.root, root))
    );
  }

  /**
   * The followed folder with this root. It throws for any other, since a page may reach only followed
   * folders.
   */
  require(root: string): FollowedFolder {
    const followed = this.all.find((each) => each.root === root);
    if (!followed) throw new PlandeckError('refused', `Plandeck does not follow ${root} here.`);
    return followed;
  }

  /** The followed folder with this root, created if need be. `keepOnly` later keeps or closes a new one. */
  obtain(root: string): FollowedFolder {
    const followed = this.find(root) ?? new FollowedFolder(root, this.host);
    if (!this.all.includes(followed)) this.all.push(followed);
    return followed;
  }

  /** Follows these and the open folder, and closes the rest. */
  async keepOnly(roots: string[]): Promise<void> {
    const kept = new Set([...roots.map((root) => this.obtain(root)), ...(this.open ? [this.open] : [])]);
    const leaving = this.all.filter((followed) => !kept.has(followed));
    this.all = [...kept];
    await Promise.all(leaving.map((followed) => followed.close()));
    if (this.areWanted) this.startOthers();
  }

  /**
   * Starts the other folders, once the window has its first plan. They start one at a time, to keep this
   * thread free.
   */
  want(): void {
    if (!this.areWanted) this.startOthers();
    this.areWanted = true;
  }

  /** Resolves once each folder has been listed, or has failed to be. */
  listed(): Promise<void> {
    this.want();
    return this.startingOthers;
  }

  states(): FolderState[] {
    return withDistinctNames(this.all.map((followed) => followed.state()));
  }

  async rescan(): Promise<void> {
    const isDue = Date.now() - this.rescannedAt > RESCAN_MS;
    if (isDue) this.rescannedAt = Date.now();
    const others = isDue ? this.all.filter((followed) => followed !== this.open) : [];
    for (const followed of [this.open, ...others]) await followed?.folder?.rescan();
  }

  async close(): Promise<void> {
    this.open = null;
    this.areWanted = false;
    await this.keepOnly([]);
    await this.startingOthers;
    clearTimeout(this.retry);
  }

  private startOthers(): void {
    this.startingOthers = this.startingOthers.then(async () => {
      // The open folder is not retried here, since its own screen offers that.
      if (this.open?.folder) await this.open.services.archive.get().catch(() => {});
      for (const followed of this.all.filter((each) => each !== this.open)) await this.startOne(followed);
      clearTimeout(this.retry);
      if (this.all.some((each) => each !== this.open && !each.folder))
        this.retry = setTimeout(() => this.startOthers(), RETRY_MS).unref();
    });
  }

  private async startOne(followed: FollowedFolder): Promise<void> {
    if (followed.folder && followed.services.archive.listed) return;
    // A failure is kept as the folder's problem.
    await followed
      .start()
      .then(followed.services.archive.get)
      .catch(() => {});
    if (!this.all.includes(followed)) return;
    // A call to the folder may have started it already, so the comparison is with what was last reported.
    const { problem, warning } = followed.state();
    const trouble = problem ?? warning;
    if (trouble !== (this.reported.get(followed) ?? null)) this.host.changed();
    this.reported.set(followed, trouble);
    if (followed.folder) this.host.emit(followed, 'items.changed', null);
  }
}
