import path from 'node:path';
import type { OpenedFolder } from '../../shared/api/shell';
import { messageOf, PlandeckError } from '../../shared/errors';
import { openFolder } from '../folder';
import { latestInDailyFolder } from '../folder/reading/daily-folder';
import type { PlanFolder } from '../folder/types';
import type { ServiceContext } from '../service';
import { isDemo } from './demo';
import { findFirstPlan, knownByName } from './first-plan';
import type { OpenLocation } from './locate';

type FolderListener = Parameters<ServiceContext['onFolder']>[0];

/** Launch waits for this, so it does not list a large workspace whose daily folder is known. */
async function planToShow(folder: PlanFolder, asked: string | null): Promise<string | null> {
  const quick = knownByName(folder, asked) ?? (asked === null && (await latestInDailyFolder(folder)));
  return quick || findFirstPlan(folder, asked);
}

/** The one folder that is open, and the services' hold on it. Its caller runs one change at a time. */
export class Workspace {
  /** Kept when the folder could not be opened, so that the screen can name it. */
  location: OpenLocation | null = null;
  folder: PlanFolder | null = null;
  private problem: string | null = null;
  private listeners: FolderListener[] = [];
  private releases: ReturnType<FolderListener>[] = [];

  constructor(
    private readonly home: string,
    /** What `describe` says has changed by itself, or there is something to tell the user. */
    private readonly onChanged: (notice?: string) => void,
  ) {}

  onFolder(listener: FolderListener): void {
    this.listeners.push(listener);
  }

  require(): PlanFolder {
    if (!this.folder) throw new PlandeckError('failed', this.problem ?? 'No folder is open.');
    return this.folder;
  }

  /** When the new folder cannot be opened this throws, and the old one stays open. */
  async open(location: OpenLocation, polling: boolean): Promise<void> {
    const folder = await openFolder(location.root, { home: this.home, watch: true, polling, worker: true });
    await this.close();
    Object.assign(this, { location, folder, problem: null });

    // Read before the screen asks, and before any service gets the parser busy.
    const first = await planToShow(folder, location.plan).catch(() => null);
    if (first !== null) await folder.prepare(first).catch(() => {});

    let isEmpty = first === null;
    const stop = folder.onChange((change) => {
      if (change.type === 'unwatched') return this.onChanged(change.notice);
      if (change.type === 'availability') this.problem = change.problem;
      else if (change.type === 'plan' && isEmpty) isEmpty = false;
      else return;
      this.onChanged();
    });
    this.releases = [stop, ...this.listeners.map((listener) => listener(folder))];
  }

  /** Shows a folder as one that cannot be opened. */
  fail(location: OpenLocation, error: unknown): void {
    Object.assign(this, { location, problem: messageOf(error) });
  }

  async describe(): Promise<OpenedFolder | null> {
    if (!this.location) return null;
    const { root, plan } = this.location;
    let { problem } = this;
    let firstPlan = null;
    try {
      if (this.folder) firstPlan = await planToShow(this.folder, plan);
    } catch (error) {
      problem ??= messageOf(error);
    }
    const demo = isDemo(root, this.home);
    return { root, name: demo ? 'Demo' : path.basename(root) || root, isDemo: demo, firstPlan, problem };
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.releases.splice(0).map(async (release) => release()));
    await this.folder?.close();
    this.folder = null;
  }
}
