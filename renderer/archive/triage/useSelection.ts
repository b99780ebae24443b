import { useRef, useState } from 'react';
import type { Named } from './setAside';

export interface Selection<Row> {
  /** In the order of the list. A row that leaves the list leaves the selection. */
  rows: Row[];
  has(row: Named): boolean;
  /** With `asRange`, every row from the one that was last toggled. */
  toggle(row: Named, asRange: boolean): void;
  add(rows: Named[]): void;
  clear(): void;
}

/** `listed` are in the order in which they show. */
export function useSelection<Row extends Named>(listed: Row[]): Selection<Row> {
  const [keys, setKeys] = useState<ReadonlySet<string>>(new Set());
  const anchor = useRef<string>(null);
  const add = (rows: Named[]): void => setKeys(new Set([...keys, ...rows.map(({ key }) => key)]));
  return {
    rows: listed.filter(({ key }) => keys.has(key)),
    has: ({ key }) => keys.has(key),
    toggle(row, asRange) {
      const ends = [anchor.current, row.key].map((end) => listed.findIndex(({ key }) => key === end));
      anchor.current = row.key;
      if (asRange && !ends.includes(-1)) add(listed.slice(Math.min(...ends), Math.max(...ends) + 1));
      else if (keys.has(row.key)) setKeys(new Set([...keys].filter((key) => key !== row.key)));
      else add([row]);
    },
    add,
    clear: () => setKeys(new Set()),
  };
}
