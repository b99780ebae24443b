import { create } from 'zustand';
import { type ArchiveEvents, DAILY, type PlanSummary } from '../../../shared/api/archive';
import type { SetAside } from '../../../shared/api/items';
import { newestFirst } from '../../../shared/order';
import type { FileRules } from '../../../shared/workspace/globs';
import { call, on } from '../bridge';
import { isOpenFolder, mapPaths, splitPath } from '../bridge/folders';
import { reportError } from './errors';

export interface ArchiveState {
  /** Plans and notes, newest first. */
  files: PlanSummary[];
  plans: PlanSummary[];
  /** The daily series. */
  daily: PlanSummary[];
  indexed: number;
  setAside: SetAside;
  /** Rises whenever the rows of open items may have changed. */
  itemsVersion: number;
  rules: FileRules;
  /** False until the first listing has come. Indexing is under way while `indexed` is below `files.length`. */
  loaded: boolean;
}

const EMPTY: ArchiveState = {
  files: [],
  plans: [],
  daily: [],
  indexed: 0,
  setAside: {},
  itemsVersion: 0,
  rules: {},
  loaded: false,
};

const FEW = 10;

export const useArchive = create<ArchiveState>(() => EMPTY);

function sorted(files: PlanSummary[]): Pick<ArchiveState, 'files' | 'plans' | 'daily'> {
  const plans = files.filter(({ role }) => role === 'plan');
  return { files, plans, daily: plans.filter(({ series }) => series === DAILY) };
}

/** A save changes a file or two, which keep their places. Only more than that is worth a new sort. */
function merged(files: PlanSummary[], changed: PlanSummary[], removed: string[]): PlanSummary[] {
  const isFew = removed.length === 0 && changed.length <= FEW;
  const places = isFew
    ? changed.map(({ path, date }) => files.findIndex((file) => file.path === path && file.date === date))
    : [-1];
  if (!places.includes(-1)) return changed.reduce((all, file, at) => all.with(places[at] ?? 0, file), files);
  const stale = new Set([...removed, ...changed.map(({ path }) => path)]);
  return [...files.filter(({ path }) => !stale.has(path)), ...changed].sort(newestFirst);
}

function merge({ changed, removed, indexed }: ArchiveEvents['archive.changed']): void {
  useArchive.setState(({ files }) => ({ ...sorted(merged(files, changed, removed)), indexed }));
}

/** Asking starts the indexing, which must not hold up the first paint. Safari has no idle callback. */
function whenIdle(run: () => void): void {
  if (typeof requestIdleCallback === 'function') requestIdleCallback(run, { timeout: 500 });
  else setTimeout(run);
}

/** Keeps `useArchive` in step with the open folder, until the function that it returns is called. */
export function followArchive(): () => void {
  let following = true;
  const keep = (setAside: SetAside): void => void (following && useArchive.setState({ setAside }));
  const readRules = (): Promise<unknown> =>
    call('workspace.rules', null).then((rules) => following && useArchive.setState({ rules }), reportError);
  const stops = [
    on('archive.changed', merge),
    on('items.changed', () =>
      useArchive.setState(({ itemsVersion }) => ({ itemsVersion: itemsVersion + 1 })),
    ),
    on('triage.changed', keep),
    on('contract.changed', readRules),
  ];
  whenIdle(async () => {
    // In a browser, replies and events use different connections, so a change can overtake the listing that it amends.
    const meanwhile: ArchiveEvents['archive.changed'][] = [];
    const stopCollecting = on('archive.changed', (change) => meanwhile.push(change));
    // A folder that cannot be read has a screen of its own, and its plans arrive as changes when it returns.
    const listing = await call('archive.list', null).catch(() => null);
    stopCollecting();
    if (following) {
      useArchive.setState({ ...sorted(listing?.plans ?? []), indexed: listing?.indexed ?? 0 });
      meanwhile.forEach(merge);
    }
    if (listing) await Promise.all([call('triage.list', null).then(keep, reportError), readRules()]);
    if (following) useArchive.setState({ loaded: true });
  });
  return () => {
    following = false;
    stops.forEach((stop) => stop());
    useArchive.setState(EMPTY);
  };
}

/** The files of any followed folder, with paths relative to it. Only the open folder's are kept here. */
export async function listingOf(folder: string | undefined): Promise<ReturnType<typeof sorted>> {
  if (isOpenFolder(folder)) return useArchive.getState();
  const { plans } = await call('archive.list', null, folder);
  return sorted(mapPaths(plans, (named) => splitPath(named).path));
}

export function useIsIndexed(): boolean {
  return useArchive(({ loaded, indexed, files }) => loaded && indexed >= files.length);
}
