import type { Item } from '../../../shared/plan/types';
import { focusField, isActiveField } from '../../base/store/caret';
import { usePlan } from '../../base/store/plan';
import { typing } from '../../base/store/typing';
import { nameOf } from './nameOf';

type Items = ReadonlyMap<string, Item>;

const isAlike = (a: Item, b: Item): boolean => a.type === b.type && nameOf(a) === nameOf(b);

/**
 * An item's id after a rewrite. An id depends on the headings above, so an item that was moved, or whose heading was
 * renamed, has a new one. It is followed only if its words are the same, and no other item came or went with them.
 */
export function successorOf(id: string, before: Items, after: Items): string | undefined {
  const item = before.get(id);
  if (after.has(id) || !item) return after.get(id)?.id;
  const onlyIn = (own: Items, other: Items): Item[] =>
    [...own.values()].filter((one) => !other.has(one.id) && isAlike(one, item));
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  return gone.length === 1 && come.length === 1 ? come[0]?.id : undefined;
}

/** Moves typing, and the caret, to an item's new id before the page is drawn. Gives the way to stop. */
export function keepTypingOnItems(): () => void {
  return usePlan.subscribe(({ document, items }, previous) => {
    if (items === previous.items || document?.path !== previous.document?.path) return;
    for (const typed of typing.all().filter(({ path }) => path === document?.path)) {
      const followed = { ...typed, itemId: successorOf(typed.itemId, previous.items, items) ?? typed.itemId };
      if (typing.find(followed)) continue;
      if (isActiveField(typed)) focusField(followed);
      typing.keep(followed);
      typing.drop(typed);
    }
  });
}
