import { mkdirSync, watch } from 'node:fs';

/** Hears when one of these files at the top of the data folder is written. Where no events arrive, it stays silent. */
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
