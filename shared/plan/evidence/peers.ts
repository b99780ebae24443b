import type { Block } from '../blocks/tree';
import { isNumbered } from '../outline/lines';

/**
 * The other candidates in the same list, table or run of sections: how many, and how many are items on their
 * own signs.
 */
export interface Peers<Facts = unknown> {
  /** The facts of the candidate itself. */
  facts: Facts;
  count: number;
  items: number;
}

export const mostAreItems = ({ count, items }: Peers): boolean => items >= 2 && items * 2 > count;

export const fewAreItems = ({ count, items }: Peers): boolean => count >= 2 && items * 4 < count;

const lists = new WeakMap<Block, Block[]>();

/** The run of items of one style that an item stands in. Each of them gets the same array. */
export function listOf(item: Block): Block[] {
  const known = lists.get(item);
  if (known) return known;
  const { siblings, position, first } = item;
  const isPeer = (other?: Block): boolean =>
    other?.type === 'item' && isNumbered(other.first) === isNumbered(first);
  let [from, to] = [position, position + 1];
  while (isPeer(siblings[from - 1])) from -= 1;
  while (isPeer(siblings[to])) to += 1;
  const list = siblings.slice(from, to);
  for (const peer of list) lists.set(peer, list);
  return list;
}
