import { useState } from 'react';

/** Every key that `keys` has held since the view opened. What the user settles stays in place, to be taken back. */
export function useSeen(keys: string[]): ReadonlySet<string> {
  const [seen, setSeen] = useState(() => new Set(keys));
  if (keys.some((key) => !seen.has(key))) setSeen(new Set([...seen, ...keys]));
  return seen;
}
