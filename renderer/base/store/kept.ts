import { useEffect } from 'react';
import { create } from 'zustand';
import { onAnywhere } from '../bridge';
import { openFolderRoot, pathIn, splitPath } from '../bridge/folders';
import { useApp } from './app';
import { reportError } from './errors';

interface Keeper<Address, Value> {
  keyOf(address: Address): string;
  list(folder: string): Promise<Value[]>;
  keep(value: Value): Promise<unknown>;
  drop(address: Address): Promise<unknown>;
}

interface KeptList<Address, Value> {
  all(): Value[];
  find(address: Address): Value | undefined;
  keep(value: Value): void;
  drop(address: Address): void;
  /** `path` makes sure that the values of its folder are among them. */
  useAll<Selected>(select: (values: Value[]) => Selected, path?: string): Selected;
  useOne(address: Address): Value | undefined;
}

/**
 * A store of one kind of unsaved typing, for all followed folders. It lives outside the components, and every
 * key is sent to main, so that no rewrite, change of view, reload or quit can lose it.
 */
export function keptList<Address extends { path: string }, Value extends Address>(
  keeper: Keeper<Address, Value>,
): KeptList<Address, Value> {
  const useList = create<{ values: Value[] }>(() => ({ values: [] }));
  const all = (): Value[] => useList.getState().values;

  /** The folders whose values have been asked for. */
  const loaded = new Set<string>();
  let isFollowing = false;

  function findIn(values: Value[], address: Address): Value | undefined {
    return values.find((value) => keeper.keyOf(value) === keeper.keyOf(address));
  }

  function allBut(address: Address): Value[] {
    return all().filter((value) => keeper.keyOf(value) !== keeper.keyOf(address));
  }

  function keep(value: Value): void {
    useList.setState({ values: [...allBut(value), value] });
    keeper.keep(value).catch(reportError);
  }

  function drop(address: Address): void {
    useList.setState({ values: allBut(address) });
    keeper.drop(address).catch(reportError);
  }

  function follow({ from, to }: { from: string; to: string }): void {
    for (const value of all().filter(({ path }) => path === from)) {
      keep({ ...value, path: to });
      drop(value);
    }
  }

  /** A path means another file once another folder is open. */
  function forgetAll(): void {
    loaded.clear();
    useList.setState({ values: [] });
  }

  async function load(folder: string | undefined): Promise<void> {
    if (folder === undefined || loaded.has(folder)) return;
    loaded.add(folder);
    if (!isFollowing) {
      onAnywhere('archive.moved', ({ from, to }, where) =>
        follow({ from: pathIn(where, from), to: pathIn(where, to) }),
      );
      useApp.subscribe(({ app }, before) => app?.folder?.root !== before.app?.folder?.root && forgetAll());
    }
    isFollowing = true;
    const open = openFolderRoot();
    const kept = await keeper.list(folder);
    if (kept.length === 0 || open !== openFolderRoot()) return;
    useList.setState({ values: [...all(), ...kept.filter((value) => !findIn(all(), value))] });
  }

  function useAll<Selected>(select: (values: Value[]) => Selected, path = ''): Selected {
    const root = useApp(({ app }) => app?.folder?.root);
    useEffect(() => void load(splitPath(path).folder).catch(reportError), [root, path]);
    return useList(({ values }) => select(values));
  }

  return {
    all,
    useAll,
    useOne: function useOne(address) {
      return useAll((values) => findIn(values, address), address.path);
    },
    find: (address) => findIn(all(), address),
    keep,
    drop,
  };
}
