import { useEffect } from 'react';
import { create } from 'zustand';
import { on } from '../bridge';
import { useApp } from './app';
import { reportError } from './errors';

interface Keeper<Address, Value> {
  keyOf(address: Address): string;
  list(): Promise<Value[]>;
  keep(value: Value): Promise<unknown>;
  drop(address: Address): Promise<unknown>;
}

interface KeptList<Address, Value> {
  all(): Value[];
  find(address: Address): Value | undefined;
  keep(value: Value): void;
  drop(address: Address): void;
  useAll<Selected>(select: (values: Value[]) => Selected): Selected;
  useOne(address: Address): Value | undefined;
}

/**
 * The open folder's typing of one kind. It stands outside the components, and main is told of every key, so
 * that no rewrite of the plan, change of view, reload or quit can lose it.
 */
export function keptList<Address extends { path: string }, Value extends Address>(
  keeper: Keeper<Address, Value>,
): KeptList<Address, Value> {
  const useList = create<{ root?: string; values: Value[] }>(() => ({ values: [] }));
  const all = (): Value[] => useList.getState().values;

  let stopFollowing: (() => void) | undefined;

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

  async function load(root: string | undefined): Promise<void> {
    if (root === useList.getState().root) return;
    stopFollowing ??= on('archive.moved', follow);
    useList.setState({ root, values: [] });
    const kept = root ? await keeper.list() : [];
    if (kept.length === 0 || root !== useList.getState().root) return;
    useList.setState({ values: [...all(), ...kept.filter((value) => !findIn(all(), value))] });
  }

  function useAll<Selected>(select: (values: Value[]) => Selected): Selected {
    const root = useApp(({ app }) => app?.folder?.root);
    useEffect(() => void load(root).catch(reportError), [root]);
    return useList(({ values }) => select(values));
  }

  return {
    all,
    useAll,
    useOne: function useOne(address) {
      return useAll((values) => findIn(values, address));
    },
    find: (address) => findIn(all(), address),
    keep,
    drop,
  };
}
