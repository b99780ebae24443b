import { mkdirSync, watch } from 'node:fs';
import { SECOND_READINGS_NAME } from '../second-readings';
import { STORE_NAME } from './store';

const WATCHED = [STORE_NAME, SECOND_READINGS_NAME];

/** Hears of corrections and second readings that another process makes. Where it cannot, they show at the next rescan. */
export function watchCorrections(home: string, onChange: () => void): () => void {
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    const watcher = watch(home, (_event, name) => (name === null || WATCHED.includes(name)) && onChange());
    watcher.on('error', () => watcher.close());
    return () => watcher.close();
  } catch {
    return () => {};
  }
}
