import type { FolderState, OpenedFolder } from '../../shared/api/shell';
import { messageOf, PlandeckError } from '../../shared/errors';
import { openFolder } from '../folder';
import { latestInDailyFolder } from '../folder/reading/daily-folder';
import type { FolderOptions, PlanFolder } from '../folder/types';
import type { ServiceContext } from '../service';
import { isDemo } from './demo';
import { nameOfFolder } from './folder-names';
import { findFirstPlan, knownByName } from './first-plan';
import type { FolderAccess, FolderServices } from './services';

type FolderListener = Parameters<ServiceContext['onFolder']>[0];

/** What a followed folder needs of the app around it. */
export interface FolderHost {
  home: string;
  folderOptions(): Pick<FolderOptions, 'polling' | 'parser'>;
  servicesFor(access: FolderAccess): FolderServices;
  emit(from: FollowedFolder, ...event: Parameters<ServiceContext['emit']>): void;
  /** Called when the folder's state changes by itself, with an optional notice for the user. */
  changed(notice?: string): void;
}

/** Launch waits for this, so it does not list a large workspace whose daily folder is known. */
async function planToShow(folder: PlanFolder, asked: string | null): Promise<string | null> {
  const quick = knownByName(folder, asked) ?? (asked === null && (await latestInDailyFolder(folder)));
  return quick || findFirstPlan(folder, asked);
}

/** One folder that the app follows, with services of its own. It costs nothing until it is started. */
export class FollowedFolder {
  /** Null until it has started, and when it could not. */
  folder: PlanFolder | null = null;
  problem: string | null = null;
  readonly followedSince = Date.now();
  private starting: Promise<PlanFolder> | null = null;
  private made: FolderServices | null = null;
  private readonly listeners: FolderListener[] = [];
  private readonly releases: ReturnType<FolderListener>[] = [];
  /** The plan that the user named when opening it. */
  private asked: string | null = null;
  private lacksPlan = false;
  private isClosed = false;

  constructor(
    readonly root: string,
    private readonly host: FolderHost,
  ) {}

  get services(): FolderServices {
    return (this.made ??= this.host.servicesFor({
      folder: () => this.require(),
      onFolder: (listener) => void this.listeners.push(listener),
      emit: (name, payload) => this.host.emit(this, name, payload),
    }));
  }

  require(): PlanFolder {
    if (!this.folder) throw new PlandeckError('failed', this.problem ?? `${this.root} is not open.`);
    return this.folder;
  }

  /** Throws when the folder cannot be opened. It may then be called again. */
  start(): Promise<PlanFolder> {
    return (this.starting ??= this.open().catch((error: unknown) => {
      this.starting = null;
      this.problem = messageOf(error);
      throw error;
    }));
  }

  /** Starts the folder, and reads its first plan before the window asks for it. */
  async startOn(plan: string | null): Promise<void> {
    const folder = await this.start();
    this.asked = plan;
    const first = await planToShow(folder, plan).catch(() => null);
    this.lacksPlan = first === null;
    if (first !== null) await folder.prepare(first).catch(() => {});
  }

  state(): FolderState {
    const { root, problem } = this;
    const { home } = this.host;
    const warning = this.folder?.contract().problem ?? null;
    return { root, name: nameOfFolder(root, home), isDemo: isDemo(root, home), problem, warning };
  }

  async describe(): Promise<OpenedFolder> {
    const state = this.state();
    try {
      return { ...state, firstPlan: this.folder && (await planToShow(this.folder, this.asked)) };
    } catch (error) {
      return { ...state, firstPlan: null, problem: state.problem ?? messageOf(error) };
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.starting?.catch(() => {});
    await Promise.allSettled(this.releases.splice(0).map(async (release) => release()));
    await this.folder?.close();
    this.folder = null;
  }

  private async open(): Promise<PlanFolder> {
    if (this.isClosed) throw new PlandeckError('refused', `Plandeck no longer follows ${this.root}.`);
    const options = { ...this.host.folderOptions(), home: this.host.home, watch: true, worker: true };
    const folder = (this.folder = await openFolder(this.root, options));
    this.problem = null;
    let { warning } = this.state();
    const stop = folder.onChange((change) => {
      if (change.type === 'unwatched') return this.host.changed(change.notice);
      if (change.type === 'availability') this.problem = change.problem;
      else if (change.type === 'plan' && this.lacksPlan) this.lacksPlan = false;
      else if (change.type === 'contract' && this.state().warning !== warning) ({ warning } = this.state());
      else return;
      this.host.changed();
    });
    // The services add their listeners as they are made.
    void this.services;
    this.releases.push(stop, ...this.listeners.map((listener) => listener(folder)));
    return folder;
  }
}
