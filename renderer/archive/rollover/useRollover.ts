import { useCallback } from 'react';
import type { CarriedTask } from '../../../shared/api/archive';
import { type Piles, triage } from '../../../shared/archive/triage';
import { useArchive } from '../../base/store/archive';
import { useArchiveQuery } from '../parts/useArchiveQuery';
import { call } from '../../base/bridge';

export function useRollover(today: string): {
  piles: Piles<CarriedTask>;
  isLoaded: boolean;
  error: string | null;
} {
  const { value, error } = useArchiveQuery(useCallback(() => call('archive.rollover', { today }), [today]));
  const setAside = useArchive((archive) => archive.setAside);
  return { piles: triage(value ?? [], setAside, today), isLoaded: value !== null, error };
}
