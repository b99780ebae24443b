import { closeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { decode, encode } from './encoding';
import { readDescriptor } from './swap';

/** How long a replaced file is watched after its last change: a streaming agent may pause to think. */
const WATCH_MS = 30_000;
/** The same once the folder is closing, as when a command is about to exit. */
const CLOSING_WATCH_MS = 250;

/** A file that our rename took out of the folder. A writer that already had it open still writes to it. */
export interface Displaced {
  descriptor: number;
  /** What it held at the rename, and what took its place. */
  before: Buffer;
  written: Buffer;
  /** When another program last wrote to it. */
  modified: number;
  /** Rewrites the plan under its lock. */
  rescue(carryOver: (current: Buffer) => Promise<Buffer>): Promise<void>;
}

export interface Salvage {
  watch(displaced: Displaced): void;
  close(): Promise<void>;
}

/** Carries what a writer put in a displaced file over to the plan. */
export function createSalvage(): Salvage {
  const closing = new AbortController();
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
  let { before: seen, written, modified: changedAt } = displaced;
  const since = Date.now();
  for (let pause = 1; ; pause = Math.min(pause * 2, 2_000)) {
    try {
      const late = readDescriptor(displaced.descriptor);
      // An empty file has been truncated, and its new content is still to come.
      if (late.length > 0 && !late.equals(seen)) {
        await displaced.rescue((current) => carryOver(seen, late, written, current));
        written = await carryOver(seen, late, written, written);
        [seen, changedAt, pause] = [late, Date.now(), 1];
      }
    } catch {
      // The plan cannot be written just now; the next look tries again.
    }
    const now = Date.now();
    if (
      closing.aborted
        ? now - Math.min(changedAt, now) > CLOSING_WATCH_MS || now - since > WATCH_MS
        : now - Math.max(changedAt, since) > WATCH_MS
    )
      return;
    if (closing.aborted) await sleep(Math.min(pause, 20));
    else await sleep(pause, null, { signal: closing, ref: false }).catch(() => {});
  }
}

const startsWith = (bytes: Buffer, start: Buffer): boolean => bytes.subarray(0, start.length).equals(start);

/** What the plan should hold, now that the displaced file has gone from `seen` to `late`. */
async function carryOver(seen: Buffer, late: Buffer, written: Buffer, current: Buffer): Promise<Buffer> {
  if (startsWith(late, seen) && startsWith(current, written)) {
    const [appended, since] = [late.subarray(seen.length), current.subarray(written.length)];
    return startsWith(since, appended) ? current : Buffer.concat([written, appended, since]);
  }
  // The agent's rewrite stands, and the journal reports the click that it dropped.
  if (current.equals(written)) return late;
  const { mergeLines } = await import('./merge');
  const { text, encoding } = decode(current);
  return encode(mergeLines(decode(seen).text, text, decode(late).text), encoding);
}
