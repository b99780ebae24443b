import { slackCode } from './failures';

const FRESH_MS = 15 * 60_000;

interface Page<Entry> {
  entries: Entry[];
  next: string | undefined;
}

/** One of Slack's paged lists, kept for a while. After a rate limit it goes on from the page where it stopped. */
export class PagedList<Entry> {
  readonly #fetchPage: (cursor: string | undefined) => Promise<Page<Entry>>;
  #entries: Entry[] = [];
  #readAt = -Infinity;
  #partial: Page<Entry> = { entries: [], next: undefined };
  #reading: Promise<void> | null = null;

  constructor(fetchPage: (cursor: string | undefined) => Promise<Page<Entry>>) {
    this.#fetchPage = fetchPage;
  }

  /** With `insist`, finding nothing in the kept list reads it again, since the entry may be new. */
  async filter(matches: (entry: Entry) => boolean, insist: boolean): Promise<Entry[]> {
    const fresh = Date.now() - this.#readAt < FRESH_MS;
    if (!fresh || (insist && !this.#entries.some(matches))) {
      await (this.#reading ??= this.#read().finally(() => (this.#reading = null)));
    }
    return this.#entries.filter(matches);
  }

  async #read(): Promise<void> {
    do {
      const { entries: before, next: cursor } = this.#partial;
      const { entries, next } = await this.#fetchPage(cursor).catch((error: unknown) => {
        if (slackCode(error) === 'invalid_cursor') this.#partial = { entries: [], next: undefined };
        throw error;
      });
      this.#partial = { entries: [...before, ...entries], next: next || undefined };
    } while (this.#partial.next);
    this.#entries = this.#partial.entries;
    this.#partial = { entries: [], next: undefined };
    this.#readAt = Date.now();
  }
}
