import { useMemo } from 'react';
import type { OutboxRow } from '../../../shared/api/items';
import { type Piles, pilesOf } from '../../../shared/set-aside';
import { useArchive } from '../../base/store/archive';
import { useToday } from '../../base/store/clock';
import { useRows } from '../parts/useRows';

interface Outbox {
  rows: OutboxRow[];
  piles: Piles<OutboxRow>;
  isLoaded: boolean;
  error: string | null;
}

export function useOutbox(): Outbox {
  const setAside = useArchive((archive) => archive.setAside);
  const today = useToday();
  const { value, error } = useRows('items.outbox', today);
  return useMemo(() => {
    const rows = value ?? [];
    return { rows, piles: pilesOf(rows, setAside, today), isLoaded: value !== null, error };
  }, [value, error, today, setAside]);
}
