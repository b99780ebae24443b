import { setMaxListeners } from 'node:events';
import { closeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { carryOver, lacksAdditions } from './carry-over';
import { CUT_SHORT_MS, endingOf, looksCutShort } from './cut-short';
import { readDescriptor, type Swapped } from './swap';

/** How long a replaced file is watched after its last change: a streaming agent may pause to think. */
const WATCH_MS = 30_000;
/** The same once the folder is closing, as when a command is about to exit. */
const CLOSING_WATCH_MS = 250;
const FIRST_LOOKS_MS = 20;
/** A writer that read the plan just before a rescue may write that copy back for this long. */
const STALE_COPY_MS = 1_000;

type Mend = (current: Buffer) => Promise<Buffer>;

/** A file that our rename took out of the folder. A writer that already had it open still writes to it. */
interface Displaced extends Swapped {
  descriptor: number;
  /** When another program last wrote to it. */
  modified: number;
  /** Rewrites the plan under its lock. */
  rescue(mend: Mend): Promise<void>;
}

export interface Salvage {
  watch(displaced: Displaced): void;
  close(): Promise<void>;
}

/** Carries what a writer put in a displaced file over to the plan. */
export function createSalvage(): Salvage {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const watches = new Set<Promise<void>>();
  return {
    watch(displaced) {
      const watch = watchDisplaced(displaced, closing.signal).finally(() => {
        closeSync(displaced.descriptor);
        watches.delete(watch);
      });
      watches.add(watch);
    },
    async close() {
      closing.abort();
      while (watches.size > 0) await Promise.all(watches);
    },
  };
}

async function watchDisplaced(displaced: Displaced, closing: AbortSignal): Promise<void> {
  let { before: seen, written } = displaced;
  const renamed = Date.now();
  // With no sign of a writer, a command need not wait long.
  let active = Math.min(renamed, Math.max(displaced.modified, renamed - CLOSING_WATCH_MS + FIRST_LOOKS_MS));
  let last = seen;
  let repeat: Mend | null = null;
  let repeatUntil = 0;

  async function rescue(from: Buffer, late: Buffer, replacement: Buffer): Promise<void> {
    const mend: Mend = (current) => carryOver(from, late, replacement, current);
    await displaced.rescue(mend);
    [seen, written] = [late, await mend(replacement)];
    repeat = async (current) => (lacksAdditions(from, late, current) ? mend(current) : current);
    repeatUntil = Date.now() + STALE_COPY_MS;
  }

  /** Merged now, what its writer has yet to write would count as removed. */
  const isHalfWritten = (): boolean =>
    !last.equals(seen) && looksCutShort(last, endingOf(seen)) && Date.now() - active < CUT_SHORT_MS;

  async function look(): Promise<void> {
    const late = readDescriptor(displaced.descriptor);
    if (!late.equals(last)) [last, active] = [late, Date.now()];
    // An empty file has been truncated, and its new content is still to come.
    if (late.length > 0 && !late.equals(seen) && !isHalfWritten()) await rescue(seen, late, written);
    else if (repeat) {
      const mend = repeat;
      if (Date.now() > repeatUntil) repeat = null;
      await displaced.rescue(mend);
    }
  }

  for (;;) {
    const [looked, wasHalfWritten] = [Date.now(), isHalfWritten()];
    // If the plan cannot be written just now, the next look tries again.
    await look().catch(() => {});
    const isQuiet = looked - active > (closing.aborted ? CLOSING_WATCH_MS : WATCH_MS);
    if (isQuiet && !wasHalfWritten && looked > repeatUntil) return;
    const pause = Math.min(Date.now() - Math.max(active, renamed), 2_000);
    if (closing.aborted) await sleep(Math.min(pause, FIRST_LOOKS_MS));
    else await sleep(pause, null, { signal: closing, ref: false }).catch(() => {});
  }
}
