/** Room for the lines of an ordinary plan, and for the parts that they are cut into. */
export const PLAN_TEXTS = 15_000;

/** Remembers a pure function's recent results, for keys of up to about `budget` characters in all. */
export function memoize<Value>(compute: (key: string) => Value, budget: number): (key: string) => Value {
  let recent = new Map<string, Value>();
  let older = new Map<string, Value>();
  let used = 0;
  return (key) => {
    const known = recent.get(key);
    if (known !== undefined) return known;
    // A slice keeps the whole text that it was cut from alive, and a copy does not.
    const copy = ` ${key}`.slice(1);
    let value = older.get(key);
    if (value === undefined) value = compute(copy);
    if (used > budget) [older, recent, used] = [recent, new Map(), 0];
    recent.set(copy, value);
    used += key.length + 1;
    return value;
  };
}
