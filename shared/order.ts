interface Dated {
  path: string;
  date: string | null;
}

/** Undated files come last. Within a day the shortest path leads, since that is usually the plan itself. */
export function newestFirst(a: Dated, b: Dated): number {
  if (a.date !== b.date) return (a.date ?? '') < (b.date ?? '') ? 1 : -1;
  return a.path.length - b.path.length || (a.path < b.path ? -1 : 1);
}
