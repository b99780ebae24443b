import { isDeepStrictEqual } from 'node:util';
import { version } from '../../package.json';
import type { Events } from '../../shared/api';
import type { AppState, Settings } from '../../shared/api/shell';
import { messageOf } from '../../shared/errors';
import { createParser, type Parser } from '../parser/index';
import { watchStore } from '../store/watch';
import { demoFoldersWith, isDemo } from './demo';
import { listedFolders, withFolder, withoutFolder } from './folder-list';
import type { FollowedFolder } from './followed-folder';
import { FollowedFolders } from './followed-folders';
import { locate, type OpenLocation } from './locate';
import { type Preferences, SETTINGS_FILE, settingsSchema } from './preferences';
import type { FolderAccess, FolderServices } from './services';
import type { AppOptions, EventListener, OpenTarget } from './types';

const RECENT_FOLDERS = 8;
/** The events that concern the whole app, whichever folder they come from. */
const APP_WIDE = new Set<keyof Events>(['items.changed', 'slack.changed']);

/** The app's own state: the followed folders, the settings, and notices for the user. */
export class Shell {
  readonly folders: FollowedFolders;
  private readonly notices: string[];
  private parser: Parser | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private lastTold: unknown;
  private stopWatchingList?: () => void;

  constructor(
    private readonly options: AppOptions,
    private readonly emit: EventListener,
    servicesFor: (access: FolderAccess) => FolderServices,
  ) {
    this.notices = options.preferences.notice ? [options.preferences.notice] : [];
    this.folders = new FollowedFolders({
      home: options.home,
      servicesFor,
      folderOptions: () => ({ polling: this.settings().polling, parser: (this.parser ??= createParser()) }),
      emit: (from, name, payload) => this.emitFrom(from, name, payload),
      changed: (notice) => {
        if (notice) this.addNotice(notice);
        void this.publish();
      },
    });
  }

  /** Resolves once no folder is being opened or closed. */
  get settled(): Promise<unknown> {
    return this.queue;
  }

  /** A folder that cannot be opened at the start is not an error: the screen explains it. */
  start(): void {
    const { home, preferences, target } = this.options;
    const last = preferences.current().lastFolder ?? this.listed()[0] ?? null;
    const first = target ?? (last === null ? null : isDemo(last, home) ? 'demo' : { path: last });
    this.inTurn(async () => {
      try {
        if (first) await this.enterOrExplain(await locate(first, home, this.listed()), target !== null);
      } finally {
        await this.followList();
      }
    }).catch((error: unknown) => this.addNotice(messageOf(error)));
    if (!this.isConfined)
      this.stopWatchingList = watchStore(home, [SETTINGS_FILE], () => void this.reloadList());
  }

  /** When the folder cannot be opened this throws, and the one that was open stays so. */
  async open(target: OpenTarget): Promise<AppState> {
    const location = await this.inTurn(async () => {
      const roots = [this.folders.open, ...this.folders.all].flatMap((each) =>
        each?.folder ? each.root : [],
      );
      const location = await locate(target, this.options.home, roots);
      // The sidebar shows a followed folder that is missing, so choosing it shows why.
      const isFollowed = this.folders.find(location.root) !== undefined;
      const explains = isFollowed && this.folders.open?.root !== location.root;
      try {
        await (explains ? this.enterOrExplain(location, false) : this.enter(location, !isFollowed));
      } finally {
        await this.followList();
      }
      return location;
    });
    const state = await this.publish();
    if (location.plan) this.emit('app.showPlan', { path: location.plan, itemId: null });
    return state;
  }

  async add(path: string): Promise<AppState> {
    await this.inTurn(async () => {
      const { home } = this.options;
      const location = await locate({ path }, home, []);
      try {
        const followed = this.folders.obtain(location.root);
        await followed.start();
        this.remember((settings) => withFolder(settings, home, followed.root));
        if (!this.folders.open) await this.enter(location, false);
      } finally {
        await this.followList();
      }
    });
    return this.publish();
  }

  async remove(root: string): Promise<AppState> {
    await this.inTurn(async () => {
      const { home } = this.options;
      const { open } = this.folders;
      // The demo's folders come and go together.
      const leaving = isDemo(this.folders.require(root).root, home) && open ? open.root : root;
      this.remember((settings) => withoutFolder(settings, home, leaving));
      await this.followList(open?.root === leaving);
    });
    return this.publish();
  }

  async rescan(): Promise<void> {
    const retried = await this.inTurn(async () => {
      const { open } = this.folders;
      if (!open || open.folder) return false;
      await this.enterOrExplain({ root: open.root, plan: null }, false);
      return true;
    });
    await (retried ? this.publish() : this.folders.rescan());
  }

  async updateSettings(change: Partial<Settings>): Promise<AppState> {
    await this.inTurn(async () => {
      const before = this.settings();
      await this.options.preferences.update(change).catch((error) => this.addNotice(messageOf(error)));
      const { polling } = this.settings();
      if (polling !== before.polling) for (const { folder } of this.folders.all) folder?.setPolling(polling);
    });
    return this.publish();
  }

  addNotice(message: string): void {
    this.notices.push(message);
  }

  /** The app's current state. Each notice is included only once. */
  async state(): Promise<AppState> {
    const { desktop, preferences } = this.options;
    const open = await this.folders.open?.describe();
    const folders = this.folders.states();
    return {
      door: desktop ? 'desktop' : 'browser',
      platform: process.platform,
      canKeepOnTop: desktop?.canKeepOnTop ?? false,
      version,
      folder: open
        ? { ...open, name: folders.find(({ root }) => root === open.root)?.name ?? open.name }
        : null,
      folders,
      startsInInbox: this.options.target === null && folders.length > 1,
      recentFolders: desktop ? preferences.current().recentFolders : [],
      settings: this.settings(),
      notices: this.notices.splice(0),
    };
  }

  /** Sends the state to every screen. What it returns leaves out the notices, which have just been sent. */
  async publish(): Promise<AppState> {
    await this.settled;
    const state = await this.state();
    this.emit('app.changed', state);
    return { ...state, notices: [] };
  }

  async close(): Promise<void> {
    this.stopWatchingList?.();
    this.stopWatchingList = undefined;
    await this.inTurn(() => this.folders.close());
    await Promise.all([this.parser?.close(), this.options.preferences.saved()]);
  }

  /** A server that was started for one folder reaches no other. */
  private get isConfined(): boolean {
    return !this.options.desktop && this.options.target !== null;
  }

  private settings(): Settings {
    return settingsSchema.parse(this.options.preferences.current());
  }

  private listed(): string[] {
    return this.isConfined ? [] : listedFolders(this.options.preferences.current(), this.options.home);
  }

  /** Serving a folder to a browser changes nothing that the window remembers. */
  private remember(change: Parameters<Preferences['update']>[0]): void {
    if (!this.options.desktop) return;
    this.options.preferences.update(change).catch((error: unknown) => this.addNotice(messageOf(error)));
  }

  /** A folder that the user named joins the list. The demo, and the folder of a single file, are followed only while open. */
  private async enter({ root: given, plan }: OpenLocation, isNamed: boolean): Promise<void> {
    const { home, preferences } = this.options;
    const followed = this.folders.obtain(given);
    await followed.startOn(plan);
    this.folders.open = followed;
    const { root } = followed;
    const joins = isNamed && plan === null && !isDemo(root, home) && !this.listed().includes(root);
    if (!joins && preferences.current().lastFolder === root) return;
    this.remember((settings) => ({
      ...(joins ? withFolder(settings, home, root) : { folders: listedFolders(settings, home) }),
      lastFolder: root,
      recentFolders: [...new Set([...(isDemo(root, home) ? [] : [root]), ...settings.recentFolders])].slice(
        0,
        RECENT_FOLDERS,
      ),
    }));
  }

  private async enterOrExplain(location: OpenLocation, isNamed: boolean): Promise<void> {
    await this.enter(location, isNamed).catch(() => (this.folders.open = this.folders.obtain(location.root)));
  }

  /** Makes the followed folders those of the list. When the open one has left it, the first is opened. */
  private async followList(hasOpenLeft = false): Promise<void> {
    if (hasOpenLeft) this.folders.open = null;
    const [first] = this.listed();
    if (!this.folders.open && first) await this.enterOrExplain({ root: first, plan: null }, false);
    const demo = this.folders.open ? demoFoldersWith(this.folders.open.root, this.options.home) : [];
    await this.folders.keepOnly([...this.listed(), ...demo]);
  }

  /** `plandeck folders`, or another window, has written the settings. */
  private async reloadList(): Promise<void> {
    const hasChanged = await this.inTurn(async () => {
      const before = this.listed();
      await this.options.preferences.reloadFolders();
      if (!this.stopWatchingList || isDeepStrictEqual(before, this.listed())) return false;
      const open = this.folders.open?.root ?? '';
      await this.followList(before.includes(open) && !this.listed().includes(open));
      return true;
    });
    if (hasChanged) await this.publish();
  }

  private emitFrom<Name extends keyof Events>(from: FollowedFolder, name: Name, payload: Events[Name]): void {
    if (from === this.folders.open || APP_WIDE.has(name)) this.emit(name, payload);
    // Another folder's listing is large and never shown, so only a change of counts is signalled.
    else if (name === 'archive.changed') this.emit('items.changed', null);
    else this.emit('folder.event', { folder: from.root, name, payload });
  }

  /**
   * Passes the settings to the desktop only when they change, since rebuilding the menus closes an open one.
   */
  private tellDesktop(): void {
    const told = [this.settings(), this.options.preferences.current().recentFolders] as const;
    if (!isDeepStrictEqual(told, this.lastTold)) this.options.desktop?.apply(...told);
    this.lastTold = told;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work).finally(() => this.tellDesktop());
    this.queue = result.catch(() => {});
    return result;
  }
}
