import { mkdirSync, watch } from 'node:fs';
import { STORE_NAME } from './store';

/** Hears of corrections that another process makes. Where it cannot, they show at the next rescan. */
export function watchCorrections(home: string, onChange: () => void): () => void {
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    const watcher = watch(home, (_event, name) => (name ?? STORE_NAME) === STORE_NAME && onChange());
    watcher.on('error', () => watcher.close());
    return () => watcher.close();
  } catch {
    return () => {};
  }
}
