type Fields = Record<string, unknown>;

const POSITIONS = new Set(['line', 'endLine', 'bodyLines']);

/**
 * `next`, with each part that equals its counterpart in `previous` replaced by that counterpart, so
 * that React skips it. Things with an id are paired by it, and a move to another line is no change.
 */
export function share<Value>(previous: unknown, next: Value): Value {
  if (previous === next || !isObject(previous) || !isObject(next)) return next;
  if (Array.isArray(previous) !== Array.isArray(next)) return next;
  return (
    Array.isArray(next) ? shareList(previous as unknown as unknown[], next) : shareFields(previous, next)
  ) as Value;
}

function shareList(previous: unknown[], next: unknown[]): unknown[] {
  let byId: Map<unknown, unknown> | undefined;
  const list = next.map((entry, index) => {
    if (idOf(entry) === idOf(previous[index])) return share(previous[index], entry);
    byId ??= new Map(previous.map((old) => [idOf(old), old]));
    return share(idOf(entry) ? byId.get(idOf(entry)) : undefined, entry);
  });
  const isSame = list.length === previous.length && list.every((entry, index) => entry === previous[index]);
  return isSame ? previous : list;
}

function shareFields(previous: Fields, next: Fields): Fields {
  const fields: Fields = {};
  let isSame = Object.keys(previous).length === Object.keys(next).length;
  for (const key in next) {
    fields[key] = share(previous[key], next[key]);
    isSame &&= fields[key] === previous[key] || ('id' in next && POSITIONS.has(key));
  }
  return isSame ? previous : fields;
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function idOf(value: unknown): unknown {
  return isObject(value) && 'id' in value ? value.id : undefined;
}
