import { setTimeout as sleep } from 'node:timers/promises';
import { carryOver, lacksAdditions } from './carry-over';
import { CUT_SHORT_MS, endingOf, looksCutShort } from './cut-short';
import { readDescriptor, startsWith, type Swapped } from './swap';

/** How long a replaced file is watched after its last change: a streaming agent may pause to think. */
const WATCH_MS = 30_000;
/** The same once the folder is closing, as when a command is about to exit. */
const CLOSING_WATCH_MS = 250;
const FIRST_LOOKS_MS = 20;
/**
 * For this long after a rescue, another writer may still save a copy of the plan that it read before the
 * rescue.
 */
const STALE_COPY_MS = 1_000;

type Mend = (current: Buffer) => Promise<Buffer>;

/** A file that our rename took out of the folder. A writer that already had it open still writes to it. */
export interface Displaced extends Swapped {
  /** The path of the plan that this file used to be. */
  file: string;
  descriptor: number;
  /** When another program last wrote to it. */
  modified: number;
  /** Rewrites the plan under its lock. */
  rescue(mend: Mend): Promise<void>;
}

/** Carries what a writer puts in one displaced file over to the plan. */
export class DisplacedWatch {
  readonly #renamed = Date.now();
  /** The displaced file's content that is already merged, and the plan's content that corresponds to it. */
  #seen: Buffer;
  #written: Buffer;
  /** What the file held at the last look, and when that last changed. */
  #last: Buffer;
  #active: number;
  #repeat: Mend | null = null;
  #repeatUntil = 0;

  constructor(
    readonly displaced: Displaced,
    /** The watches of the same plan that began after this one. */
    private readonly later: () => DisplacedWatch[],
  ) {
    this.#seen = this.#last = displaced.before;
    this.#written = displaced.written;
    // With no sign of a writer, a command need not wait long.
    const earliest = this.#renamed - CLOSING_WATCH_MS + FIRST_LOOKS_MS;
    this.#active = Math.min(this.#renamed, Math.max(displaced.modified, earliest));
  }

  async run(closing: AbortSignal): Promise<void> {
    for (;;) {
      const [looked, wasHalfWritten] = [Date.now(), this.#isHalfWritten()];
      // If the plan cannot be written just now, the next look tries again.
      await this.#look().catch(() => {});
      const isQuiet = looked - this.#active > (closing.aborted ? CLOSING_WATCH_MS : WATCH_MS);
      if (isQuiet && !wasHalfWritten && !this.#repeat) return;
      const pause = Math.min(Date.now() - Math.max(this.#active, this.#renamed), this.#repeat ? 250 : 2_000);
      if (closing.aborted) await sleep(Math.min(pause, FIRST_LOOKS_MS));
      else await sleep(pause, null, { signal: closing, ref: false }).catch(() => {});
    }
  }

  /** Whether there is something to carry over. An empty file has been truncated, and its content is still to come. */
  #read(): boolean {
    const late = readDescriptor(this.displaced.descriptor);
    if (!late.equals(this.#last)) [this.#last, this.#active] = [late, Date.now()];
    return late.length > 0 && !late.equals(this.#seen) && !this.#isHalfWritten();
  }

  /** Whether the writer seems unfinished. Merging now would treat the text still to come as deleted. */
  #isHalfWritten(): boolean {
    return Date.now() - this.#active < CUT_SHORT_MS && looksCutShort(this.#last, endingOf(this.#seen));
  }

  async #look(): Promise<void> {
    if (this.#read()) return this.#rescue();
    const repeat = this.#repeat;
    if (!repeat) return;
    // A writer may be saving its stale copy into a file that was displaced later, so keep watching.
    if (this.later().some((watch) => watch.#read() || watch.#isHalfWritten())) {
      this.#repeatUntil = Date.now() + STALE_COPY_MS;
    } else if (Date.now() > this.#repeatUntil) this.#repeat = null;
    await this.displaced.rescue(repeat);
  }

  async #rescue(): Promise<void> {
    const from = this.#seen;
    let [late, replacement] = [from, this.#written];
    let later: DisplacedWatch[] = [];
    const mend: Mend = (current) => carryOver(from, late, replacement, current);
    await this.displaced.rescue((current) => {
      // The displaced file is read after the plan, since a writer that has moved on to the plan has finished
      // with it.
      if (this.#read()) late = this.#last;
      [replacement, later] = [this.#written, this.later()];
      return mend(current);
    });
    [this.#seen, this.#written] = [late, await mend(replacement)];
    // Later watches find their place in the plan by `#written`, so this append must be added to theirs too.
    if (startsWith(late, from)) for (const watch of later) watch.#written = await mend(watch.#written);
    this.#repeat = async (current) => (lacksAdditions(from, late, current) ? mend(current) : current);
    this.#repeatUntil = Date.now() + STALE_COPY_MS;
  }
}
