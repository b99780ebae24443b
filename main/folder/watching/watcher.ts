import { watch as watchDirectory, type FSWatcher as DirectoryWatcher, type Stats } from 'node:fs';
import { basename, dirname, join, posix, relative } from 'node:path';
import type { FSWatcher as TreeWatcher } from 'chokidar';
import { CONTRACT_FILE } from '../../contract/file-name';
import { isMissing } from '../../disk/faults';
import { isPlanName, isSaveInProgress } from '../../disk/names';
import { withSlashes } from '../../disk/paths';
import type { Scope } from '../reading/scope';

interface Listeners {
  /** This file may have changed. */
  hint(path: string): void;
  /** Any file may have changed. */
  rescan(): void;
  /** The system will not deliver events. */
  fail(error: unknown): void;
}

export interface Watcher {
  /** Reports on this plan without delay, wherever its real file is. */
  follow(path: string, realPath: string): void;
  /** Starts on the whole tree, whose first scan keeps this thread busy if it is large. */
  widen(): void;
  close(): Promise<void>;
}

/**
 * Watches the tree with Chokidar. That delays a quick second change and reports nothing during its first
 * scan, so the directories of the plans on screen are watched directly too.
 */
export function createWatcher(root: string, scope: Scope, { hint, rescan, fail }: Listeners): Watcher {
  const directories = new Map<string, { watcher: DirectoryWatcher; paths: Map<string, Set<string>> }>();
  let tree: Promise<TreeWatcher> | undefined;

  async function watchTree(): Promise<TreeWatcher> {
    const { watch } = await import('chokidar');
    const pathOf = (file: string): string => withSlashes(relative(root, file));
    const matters = (file: string): boolean =>
      (isPlanName(basename(file)) && scope.hasFile(pathOf(file))) || pathOf(file) === CONTRACT_FILE;
    const isLeftOut = (file: string, stats?: Stats): boolean =>
      stats?.isDirectory() ? !scope.hasFolder(pathOf(file)) : stats?.isFile() === true && !matters(file);
    // On macOS and Windows one watch covers the tree, so events come from inside left-out folders too.
    const isInListedFolder = (path: string): boolean => {
      const folder = posix.dirname(path);
      return folder === '.' || (isInListedFolder(folder) && scope.hasFolder(folder));
    };
    function report(event: string, file: string): void {
      if ((event !== 'unlinkDir' && !matters(file)) || !isInListedFolder(pathOf(file))) return;
      if (event === 'unlinkDir') rescan();
      else hint(pathOf(file));
    }
    return watch(root, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      followSymlinks: false,
      atomic: false,
      // Temporary files are ignored by name, since Chokidar lists the whole directory when a file vanishes
      // early.
      ignored: (file, stats) =>
        pathOf(file) !== '' && (isSaveInProgress(basename(file)) || isLeftOut(file, stats)),
    })
      .on('all', report)
      .on('ready', rescan)
      .on('error', (error) => (isMissing(error) ? rescan() : fail(error)));
  }

  function followFile(file: string, path: string): void {
    const directory = dirname(file);
    const paths = directories.get(directory)?.paths ?? new Map<string, Set<string>>();
    paths.set(basename(file), (paths.get(basename(file)) ?? new Set<string>()).add(path));
    if (directories.has(directory)) return;
    const watcher = watchDirectory(directory, (_event, name) => {
      if (name !== null && name !== basename(directory)) return paths.get(name)?.forEach(hint);
      // The directory itself has gone or moved, and this handle with it.
      if (name !== null && directories.delete(directory)) watcher.close();
      rescan();
    });
    directories.set(directory, { watcher: watcher.on('error', rescan), paths });
  }

  return {
    follow(path, realPath) {
      try {
        for (const file of [join(root, path), realPath]) followFile(file, path);
      } catch (error) {
        if (!isMissing(error)) fail(error);
      }
    },
    widen: () => void (tree ??= watchTree()),
    async close() {
      for (const { watcher } of directories.values()) watcher.close();
      await (await tree)?.close();
    },
  };
}
