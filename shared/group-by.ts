/** Groups items by key, in their order. An item with several keys is in each of their groups. */
export function groupBy<Item>(
  items: Item[],
  keyOf: (item: Item) => string | Iterable<string>,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const keys = keyOf(item);
    for (const key of typeof keys === 'string' ? [keys] : keys) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
