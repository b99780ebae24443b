import { mkdirSync, watch } from 'node:fs';

/**
 * Calls `onChange` when one of these files in the data folder is written. It does nothing where file events
 * are missing.
 */
export function watchStore(home: string, names: string[], onChange: () => void): () => void {
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    const watcher = watch(
      home,
      (_event, changed) => (changed === null || names.includes(changed)) && onChange(),
    );
    watcher.on('error', () => watcher.close());
    return () => watcher.close();
  } catch {
    return () => {};
  }
}
