import { opendir, realpath } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import type { FileRules } from '../../shared/workspace/globs';
import { loadCorrectedContract } from '../contract/load';
import { listVersions } from '../journal/history';
import { journalDirOf } from '../journal/directory';
import { createParser } from '../parser/index';
import { createInlineParser } from '../parser/inline';
import { act } from './writing/actions';
import { dismissLost, restoreLost, reverse } from './undo-and-restore';
import { actionsSince, reversibleActions } from './reading/activity';
import { createChanges } from './watching/changes';
import { acceptReading } from './writing/accept-reading';
import { keepCorrections, toKeep } from '../contract/corrections/change';
import { watchCorrections } from '../contract/corrections/watch';
import { folderDirOf } from '../store/folder-dir';
import { markSeen, peekDocument, readDocument } from './reading/documents';
import { lastLook } from './reading/last-look';
import { fault } from '../disk/faults';
import { listPlans, planPaths } from './reading/listing';
import { locateFile } from './locate';
import { withLock } from '../disk/lock';
import { createMonitor } from './watching/monitor';
import { followMoves } from './writing/moves';
import { resolveInside } from '../disk/paths';
import type { PlanHandle } from './plan-handle';
import { createQueue } from '../disk/queue';
import { followRename } from './renamed/index';
import { createSalvage } from './writing/salvage';
import { createSnapshots } from './reading/snapshots';
import { decodeSource, readSource } from '../disk/source';
import { movesUnderway } from './transfer/underway';
import type { FolderChange, FolderOptions, PlanFolder } from './types';
import { keepShownVersion, replaceText, restoreVersion, versionText } from './writing/versions';

/** Opens the folder that a file belongs to. */
export async function openFile(
  file: string,
  options: FolderOptions,
): Promise<{ folder: PlanFolder; path: string }> {
  const { root, path } = locateFile(file);
  return { folder: await openFolder(root, options), path };
}

/** Throws when the folder cannot be read. It looks at no plan until it is asked to. */
export async function openFolder(given: string, options: FolderOptions): Promise<PlanFolder> {
  const { home } = options;
  const root = await readableRoot(given);
  await followRename(home, root);
  const parser = options.parser ?? (options.worker ? createParser() : createInlineParser());
  let loaded = await loadCorrectedContract(root, home);

  const listeners = new Set<(change: FolderChange) => void>();
  const emit = (change: FolderChange): void => listeners.forEach((listener) => listener(change));
  const snapshots = createSnapshots(parser, () => loaded.contract);
  const changes = createChanges(root, emit);
  const salvage = createSalvage();
  const rules = (): FileRules | undefined => loaded.rules;
  const monitor = await createMonitor({ ...options, root, changes, emit, rules, reloadContract });
  const unwatch = options.watch ? watchCorrections(home, () => void reloadContract()) : undefined;
  const underway = new Set<Promise<unknown>>();
  // Two quick clicks must reach the lock in the order in which they were made.
  const inOrder = createQueue();

  async function reloadContract(): Promise<void> {
    const next = await loadCorrectedContract(root, home);
    if (isDeepStrictEqual(next, loaded)) return;
    loaded = next;
    snapshots.clear();
    emit({ type: 'contract' });
  }

  /** Closing waits for these, so that no write is cut off. */
  function track<Result>(work: Promise<Result>): Promise<Result> {
    const settled: Promise<unknown> = work.catch(() => {}).then(() => underway.delete(settled));
    underway.add(settled);
    return work;
  }

  async function handleOf(path: string): Promise<PlanHandle> {
    const file = await resolveInside(root, path);
    const handle: PlanHandle = {
      ...{ path, file, root, home, open: handleOf, parser, snapshots, salvage },
      journalDir: journalDirOf(home, file),
      contract: loaded.contract,
      locked: (task) => withLock(home, file, task),
      shown(source) {
        changes.noteShown(path, source);
        if (options.watch) void track(keepShownVersion(handle, source));
      },
      written: (bytes) => changes.noteWritten(path, bytes),
      async corrected(correction, about) {
        const origin = { home, root, path, isRootChosen: options.watch === true };
        await keepCorrections(home, toKeep(origin, { add: [correction], about }), []);
        await reloadContract();
      },
    };
    monitor.follow(path, file);
    return handle;
  }

  /** Finishes any move between plans that a crash interrupted. It runs before a plan is shown or changed. */
  async function finishCutOff(): Promise<void> {
    if (movesUnderway({ home, root }).length === 0) return;
    await (await import('./transfer/commit')).finishTransfers({ home, root, open: handleOf });
  }

  const onPlan =
    <Args extends unknown[], Result>(work: (handle: PlanHandle, ...args: Args) => Promise<Result>) =>
    (path: string, ...args: Args): Promise<Result> =>
      track(
        inOrder(path, () => finishCutOff().then(() => handleOf(path))).then((handle) =>
          work(handle, ...args),
        ),
      );

  const actionListeners = new Set<(path: string) => void>();
  const reported =
    <Args extends unknown[], Result>(work: (handle: PlanHandle, ...args: Args) => Promise<Result>) =>
    (handle: PlanHandle, ...args: Args): Promise<Result> =>
      work(handle, ...args).finally(() => actionListeners.forEach((listener) => listener(handle.path)));

  return {
    root,
    dataDir: folderDirOf(home, root),
    parser,
    contract: () => loaded,
    reloadContract,
    acceptReading: onPlan(acceptReading),
    paths: () => planPaths(root, rules()),
    async list() {
      const files = await listPlans(root, rules());
      void changes.noteListing(files);
      monitor.widen();
      return files;
    },
    resolve: (path) => resolveInside(root, path),
    readText: async (path) =>
      decodeSource(await readSource(await resolveInside(root, path), path), path).text,
    prepare: async (path) => void snapshots.of(path, await readSource(await resolveInside(root, path), path)),
    read: onPlan(readDocument),
    peek: async (path) => (changes.shown().includes(path) ? peekDocument(await handleOf(path)) : null),
    act: onPlan(reported(act)),
    transfer: onPlan(async (handle, request) =>
      (await import('./transfer/index')).transferTask(handle, request),
    ),
    reverse: onPlan(reported(reverse)),
    async reversible(direction, since, path) {
      await track(finishCutOff());
      if (path !== undefined) await resolveInside(root, path);
      const paths = path === undefined ? await planPaths(root, rules()) : [path];
      return reversibleActions(root, home, paths, direction, since);
    },
    restoreLost: onPlan(restoreLost),
    dismissLost: onPlan(dismissLost),
    markSeen: onPlan(markSeen),
    lastLook: onPlan(lastLook),
    versions: onPlan(({ journalDir, locked }) => locked(() => listVersions(journalDir))),
    versionText: onPlan(versionText),
    restoreVersion: onPlan(restoreVersion),
    replaceText: onPlan(replaceText),
    actionsSince: async (time) => actionsSince(root, home, await planPaths(root, rules()), time),
    async followMoves(turnover) {
      for (const move of await track(followMoves(root, home, turnover))) emit({ type: 'moved', ...move });
    },
    onChange(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    onAction(listener) {
      actionListeners.add(listener);
      return () => void actionListeners.delete(listener);
    },
    rescan: monitor.rescan,
    setPolling: monitor.setPolling,
    async close() {
      listeners.clear();
      unwatch?.();
      await monitor.close();
      while (underway.size > 0) await Promise.all(underway);
      await salvage.close();
      if (!options.parser) await parser.close();
    },
  };
}

async function readableRoot(given: string): Promise<string> {
  try {
    const root = await realpath(given);
    await (await opendir(root)).close();
    return root;
  } catch (error) {
    throw fault(`Cannot open the folder ${given}`, error);
  }
}
