import { useEffect } from 'react';
import { create } from 'zustand';
import type { Elsewhere, ItemPlace } from '../../../shared/api/items';
import { localDay } from '../../../shared/days';
import type { ElsewhereById } from '../../../shared/elsewhere';
import { call } from '../bridge';
import { useArchive } from './archive';
import { usePlan } from './plan';
import { recordStep } from './undo';

const NOTHING: ElsewhereById = {};

/** By the path of each plan that has an item on screen. */
const useStore = create<Record<string, ElsewhereById>>(() => ({}));
const followers = new Map<string, { count: number; stop(): void }>();

async function refresh(path: string): Promise<void> {
  // Asking starts the indexing, which must wait until the first plan is on screen.
  if (!useArchive.getState().loaded) return;
  // A folder that cannot be read has a screen of its own.
  const found = await call('items.elsewhere', { path, today: localDay() }).catch(() => null);
  if (!found || !followers.has(path)) return;
  const known = useStore.getState()[path] ?? NOTHING;
  // An entry that has not changed stays the same object, so that its item is not drawn again.
  const kept = Object.entries(found).map(([id, now]) => {
    const before = known[id];
    return [id, before && JSON.stringify(before) === JSON.stringify(now) ? before : now] as const;
  });
  if (kept.length !== Object.keys(known).length || kept.some(([id, now]) => now !== known[id]))
    useStore.setState({ [path]: Object.fromEntries(kept) });
}

function follow(path: string): () => void {
  const follower = followers.get(path) ?? {
    count: 0,
    stop: useArchive.subscribe((now, before) => {
      if (now.itemsVersion !== before.itemsVersion || now.loaded !== before.loaded) void refresh(path);
    }),
  };
  followers.set(path, follower);
  if (++follower.count === 1) void refresh(path);
  return () => {
    if (--follower.count > 0) return;
    follower.stop();
    followers.delete(path);
    useStore.setState(
      (byPath) => Object.fromEntries(Object.entries(byPath).filter(([each]) => each !== path)),
      true,
    );
  };
}

function useFollowing(path: string): void {
  useEffect(() => {
    const stop = follow(path);
    return stop;
  }, [path]);
}

/** What the other files, and the user's dismissals, say of the items of the plan on screen. */
export function useShownElsewhere(): ElsewhereById {
  const path = usePlan(({ saved }) => saved?.path ?? '');
  useFollowing(path);
  return useStore((byPath) => byPath[path] ?? NOTHING);
}

export function useItemElsewhere({ path, id }: ItemPlace): Elsewhere | undefined {
  useFollowing(path);
  return useStore((byPath) => byPath[path]?.[id]);
}

export const itemElsewhere = ({ path, id }: ItemPlace): Elsewhere | undefined =>
  useStore.getState()[path]?.[id];

/** Stores whether two items are the same. No plan is changed. */
export function relate(a: ItemPlace, b: ItemPlace, isSame: boolean): void {
  const [one, other] = [
    { path: a.path, id: a.id },
    { path: b.path, id: b.id },
  ];
  const say = (answer: boolean | null) => () => call('items.relate', { one, other, isSame: answer });
  const [undo, redo] = [say(null), say(isSame)];
  const label = isSame ? 'Joined as the same item' : 'Kept apart as two items';
  void recordStep(redo().then(() => ({ label, undo, redo })));
}
