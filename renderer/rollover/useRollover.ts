import { useCallback } from 'react';
import type { CarriedTask } from '../../shared/api/archive';
import { type Piles, triage } from '../../shared/archive/triage';
import { useArchive } from '../archive/store';
import { useArchiveQuery } from '../archive/useArchiveQuery';
import { call } from '../bridge';

export function useRollover(today: string): {
  piles: Piles<CarriedTask>;
  isLoaded: boolean;
  error: string | null;
} {
  const { value, error } = useArchiveQuery(useCallback(() => call('archive.rollover', { today }), [today]));
  const setAside = useArchive((archive) => archive.setAside);
  return { piles: triage(value ?? [], setAside, today), isLoaded: value !== null, error };
}
