/** Remembers a pure function's recent results, for keys of up to about `budget` characters in all. */
export function memoize<Value>(compute: (key: string) => Value, budget: number): (key: string) => Value {
  let recent = new Map<string, Value>();
  let older = new Map<string, Value>();
  let used = 0;
  return (key) => {
    if (recent.has(key)) return recent.get(key) as Value;
    const value = older.has(key) ? (older.get(key) as Value) : compute(key);
    if (used > budget) [older, recent, used] = [recent, new Map(), 0];
    recent.set(key, value);
    used += key.length + 1;
    return value;
  };
}
