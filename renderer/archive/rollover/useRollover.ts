import type { CarriedTask } from '../../../shared/api/items';
import { type Piles, pilesOf } from '../../../shared/set-aside';
import { useArchive } from '../../base/store/archive';
import { useRows } from '../parts/useRows';

export function useRollover(today: string): {
  piles: Piles<CarriedTask>;
  isLoaded: boolean;
  error: string | null;
} {
  const { value, error } = useRows('archive.rollover', today);
  const setAside = useArchive((archive) => archive.setAside);
  return { piles: pilesOf(value ?? [], setAside, today), isLoaded: value !== null, error };
}
