import { isDeepStrictEqual } from 'node:util';
import { version } from '../../package.json';
import type { AppState, Settings } from '../../shared/api/shell';
import { messageOf } from '../../shared/errors';
import { watchArrivals } from './arrivals';
import { isDemo } from './demo';
import { locate, type OpenLocation } from './locate';
import { settingsSchema } from './preferences';
import type { AppOptions, EventListener, OpenTarget } from './types';
import { Workspace } from './workspace';

const RECENT_FOLDERS = 8;

/** What surrounds the plans: which folder is open, the settings, and what the user has yet to be told. */
export class Shell {
  readonly workspace: Workspace;
  private readonly notices: string[];
  private queue: Promise<unknown> = Promise.resolve();
  private lastTold: unknown;
  private stopArrivals?: () => void;

  constructor(
    private readonly options: AppOptions,
    private readonly emit: EventListener,
  ) {
    this.workspace = new Workspace(options.home, (notice) => {
      if (notice) this.addNotice(notice);
      void this.publish();
    });
    this.notices = options.preferences.notice ? [options.preferences.notice] : [];
    this.workspace.onFolder(() => () => this.stopArrivals?.());
  }

  /** Resolves once no folder is being opened or closed. */
  get settled(): Promise<unknown> {
    return this.queue;
  }

  /** A folder that cannot be opened at the start is not an error: the screen explains it. */
  start(): void {
    const { home, preferences, target } = this.options;
    const { lastFolder } = preferences.current();
    const remembered = lastFolder === null ? null : isDemo(lastFolder, home) ? 'demo' : { path: lastFolder };
    const first = target ?? remembered;
    this.inTurn(async () => {
      if (first) await this.enterOrExplain(await locate(first, home, null));
    }).catch((error: unknown) => this.addNotice(messageOf(error)));
  }

  async open(target: OpenTarget): Promise<AppState> {
    const location = await this.inTurn(async () => {
      const openRoot = this.workspace.folder && this.workspace.location!.root;
      const location = await locate(target, this.options.home, openRoot);
      if (location.root === openRoot) this.workspace.location = location;
      else await this.enter(location);
      return location;
    });
    const state = await this.publish();
    if (location.plan) this.emit('app.showPlan', { path: location.plan, itemId: null });
    return state;
  }

  async rescan(): Promise<void> {
    const retried = await this.inTurn(async () => {
      const { folder, location } = this.workspace;
      if (folder || !location) return false;
      await this.enterOrExplain(await locate({ path: location.root }, this.options.home, null));
      return true;
    });
    await (retried ? this.publish() : this.workspace.folder?.rescan());
  }

  async updateSettings(change: Partial<Settings>): Promise<AppState> {
    await this.inTurn(async () => {
      const before = this.settings();
      await this.options.preferences.update(change).catch((error) => this.addNotice(messageOf(error)));
      const { polling, notify } = this.settings();
      if (polling !== before.polling) this.workspace.folder?.setPolling(polling);
      if (notify !== before.notify) this.followArrivals();
    });
    return this.publish();
  }

  addNotice(message: string): void {
    this.notices.push(message);
  }

  /** Each notice goes out in one state only. */
  async state(): Promise<AppState> {
    const { desktop, preferences } = this.options;
    return {
      door: desktop ? 'desktop' : 'browser',
      platform: process.platform,
      canKeepOnTop: desktop?.canKeepOnTop ?? false,
      version,
      folder: await this.workspace.describe(),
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
    await this.inTurn(() => this.workspace.close());
    await this.options.preferences.saved();
  }

  private settings(): Settings {
    return settingsSchema.parse(this.options.preferences.current());
  }

  private async enter(location: OpenLocation): Promise<void> {
    const { home, desktop, preferences } = this.options;
    await this.workspace.open(location, this.settings().polling);
    this.followArrivals();
    // Serving a folder to a browser does not change what the window opens next time.
    if (!desktop) return;
    const { recentFolders: before, lastFolder } = preferences.current();
    if (lastFolder === location.root) return;
    const recent = isDemo(location.root, home) ? before : [...new Set([location.root, ...before])];
    preferences
      .update({ lastFolder: location.root, recentFolders: recent.slice(0, RECENT_FOLDERS) })
      .catch((error: unknown) => this.addNotice(messageOf(error)));
  }

  private enterOrExplain(location: OpenLocation): Promise<void> {
    return this.enter(location).catch((error: unknown) => this.workspace.fail(location, error));
  }

  private followArrivals(): void {
    const { desktop } = this.options;
    const { folder } = this.workspace;
    this.stopArrivals?.();
    if (desktop && folder && this.settings().notify)
      this.stopArrivals = watchArrivals(folder, desktop.announce);
  }

  /** Only of a change: it rebuilds the menus, which would close one that is open. */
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
