import { watchStore } from '../../store/watch';
import { SECOND_READINGS_NAME } from '../second-readings';
import { STORE_NAME } from './store';

/** Hears of corrections and second readings that another process makes. Where it cannot, they show at the next rescan. */
export function watchCorrections(home: string, onChange: () => void): () => void {
  return watchStore(home, [STORE_NAME, SECOND_READINGS_NAME], onChange);
}
