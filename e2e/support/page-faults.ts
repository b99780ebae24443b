import type { ConsoleMessage, Page } from '@playwright/test';

/** The browser logs each reply that is not a success. A refused call is an answer, which the page handles. */
const FAILED_REQUEST = /^Failed to load resource/;

const isComplaint = (message: ConsoleMessage) =>
  ['error', 'warning'].includes(message.type()) && !FAILED_REQUEST.test(message.text());

/** What went wrong in a test's pages: uncaught errors, unhandled rejections, and errors and warnings on the console. */
export class PageFaults {
  #seen: string[] = [];
  #expected: RegExp[] = [];
  readonly #onError = (error: Error) => void this.#seen.push(error.stack || error.message);
  readonly #onConsole = (message: ConsoleMessage) => {
    if (isComplaint(message)) this.#seen.push(message.text());
  };

  /** To watch a page twice is to watch it once. */
  watch(page: Page) {
    page.off('pageerror', this.#onError).on('pageerror', this.#onError);
    page.off('console', this.#onConsole).on('console', this.#onConsole);
  }

  /** For a test that causes a fault on purpose. It fails unless there is one. */
  expect(pattern: RegExp) {
    this.#expected.push(pattern);
  }

  /** Throws unless the faults are those that the test expected, and starts afresh. */
  endTest() {
    const [seen, expected] = [this.#seen.splice(0), this.#expected.splice(0)];
    const unexpected = seen.filter((fault) => !expected.some((pattern) => pattern.test(fault)));
    if (unexpected.length > 0)
      throw new Error(`The page reported:\n${[...new Set(unexpected)].join('\n\n')}`);
    const missing = expected.find((pattern) => !seen.some((fault) => pattern.test(fault)));
    if (missing) throw new Error(`The page did not report ${missing}.`);
  }
}
