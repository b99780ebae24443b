const POSITIONS = new Set(['line', 'endLine']);

/**
 * `next`, with each part that equals its counterpart in `previous` replaced by that counterpart, so
 * that React skips it. Things with an id are paired by it, and a move to another line is no change.
 */
export function share<Value>(previous: unknown, next: Value): Value {
  if (previous === next || !isObject(previous) || !isObject(next)) return next;
  if (Array.isArray(previous) !== Array.isArray(next)) return next;
  return (
    Array.isArray(next) ? shareList(previous as unknown[], next) : shareFields(previous, next)
  ) as Value;
}

function shareList(previous: unknown[], next: unknown[]): unknown[] {
  const byId = new Map(previous.map((entry) => [idOf(entry), entry]));
  const list = next.map((entry, index) =>
    share(idOf(entry) ? byId.get(idOf(entry)) : previous[index], entry),
  );
  const isSame = list.length === previous.length && list.every((entry, index) => entry === previous[index]);
  return isSame ? previous : list;
}

function shareFields(previous: object, next: object): object {
  const before = new Map(Object.entries(previous));
  const fields = Object.entries(next).map(([key, value]) => [key, share(before.get(key), value)] as const);
  const isSame =
    fields.length === before.size &&
    fields.every(([key, value]) => value === before.get(key) || ('id' in next && POSITIONS.has(key)));
  return isSame ? previous : Object.fromEntries(fields);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function idOf(value: unknown): unknown {
  return isObject(value) && 'id' in value ? value.id : undefined;
}
