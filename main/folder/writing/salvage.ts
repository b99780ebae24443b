import { setMaxListeners } from 'node:events';
import { closeSync } from 'node:fs';
import { DisplacedWatch, type Displaced } from './displaced';

export interface Salvage {
  watch(displaced: Displaced): void;
  close(): Promise<void>;
}

/** Watches a folder's displaced files until each has gone quiet. */
export function createSalvage(): Salvage {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  /** Oldest first. */
  const running = new Map<DisplacedWatch, Promise<void>>();

  function after(watch: DisplacedWatch): DisplacedWatch[] {
    const samePlan = [...running.keys()].filter(({ displaced }) => displaced.file === watch.displaced.file);
    return samePlan.slice(samePlan.indexOf(watch) + 1);
  }

  return {
    watch(displaced) {
      const watch: DisplacedWatch = new DisplacedWatch(displaced, () => after(watch));
      const done = watch.run(closing.signal).finally(() => {
        closeSync(displaced.descriptor);
        running.delete(watch);
      });
      running.set(watch, done);
    },
    async close() {
      closing.abort();
      while (running.size > 0) await Promise.all(running.values());
    },
  };
}
