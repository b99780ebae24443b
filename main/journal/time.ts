import type { JournalEntry } from './types';

/** When the user did it, as an ISO time. An undo's `at` is that of the mark which it takes back. */
export function timeOf({ origin, at, recorded }: JournalEntry): string {
  return origin === 'act' ? at : new Date(recorded).toISOString();
}
