import { setTimeout as sleep } from 'node:timers/promises';
import { retryAfter, slackCode } from './failures';

const FRESH_MS = 15 * 60_000;
/** The longest wait for Slack's rate limit, which works by the minute. Beyond it, the user decides. */
const LONGEST_PAUSE_SECONDS = 90;
const PAUSES_FOR_A_PAGE = 3;

interface Page<Entry> {
  entries: Entry[];
  next: string | undefined;
}

export interface ListSource<Entry> {
  fetchPage(cursor: string | undefined): Promise<Page<Entry>>;
  /** Slack's rate limit holds the reading up, with this many entries read. */
  onPause(read: number): void;
  onComplete?(entries: Entry[]): void;
}

/** One pass through the list, which several searches may share, and a later one may go on with. */
class Pass<Entry> {
  readonly startedAt = Date.now();
  readonly entries: Entry[] = [];
  readonly limited = new AbortController();
  cursor: string | undefined;
  isComplete = false;
  turning: Promise<void> | null = null;
}

/** One of Slack's paged lists. It is read no further than a search needs, and waits out the rate limit. */
export class PagedList<Entry> {
  readonly #source: ListSource<Entry>;
  /** The last whole list, however old. */
  #whole: Entry[];
  #pass: Pass<Entry> | null = null;

  constructor(source: ListSource<Entry>, remembered: Entry[] = []) {
    this.#source = source;
    this.#whole = remembered;
  }

  /** All of the list if it was read lately, else null. */
  fresh(): Entry[] | null {
    return this.#current()?.isComplete ? this.#whole : null;
  }

  remembered(): Entry[] {
    return this.#whole;
  }

  /**
   * Reads to the end, or until `isEnough` of an entry. `limited` aborts once the rate limit has been met, for a
   * caller that would rather not wait.
   */
  read(isEnough: (entry: Entry) => boolean): { entries: Promise<Entry[]>; limited: AbortSignal } {
    const current = this.#current();
    const pass = (this.#pass = current && !current.isComplete ? current : new Pass());
    const readOn = async (): Promise<Entry[]> => {
      while (!pass.isComplete && !pass.entries.some(isEnough)) {
        await (pass.turning ??= this.#turn(pass).finally(() => (pass.turning = null)));
      }
      return pass.entries;
    };
    return { entries: readOn(), limited: pass.limited.signal };
  }

  #current(): Pass<Entry> | null {
    const pass = this.#pass;
    return pass && (pass.turning || Date.now() - pass.startedAt < FRESH_MS) ? pass : null;
  }

  async #turn(pass: Pass<Entry>, pauses = 0): Promise<void> {
    let page: Page<Entry>;
    try {
      page = await this.#source.fetchPage(pass.cursor);
    } catch (error) {
      if (slackCode(error) === 'invalid_cursor') this.#pass = null;
      const seconds = retryAfter(error);
      if (seconds === null || seconds > LONGEST_PAUSE_SECONDS || pauses === PAUSES_FOR_A_PAGE) throw error;
      pass.limited.abort();
      this.#source.onPause(pass.entries.length);
      await sleep(seconds * 1000, undefined, { ref: false });
      return this.#turn(pass, pauses + 1);
    }
    pass.entries.push(...page.entries);
    pass.cursor = page.next;
    if (page.next) return;
    pass.isComplete = true;
    this.#whole = pass.entries;
    this.#source.onComplete?.(pass.entries);
  }
}
