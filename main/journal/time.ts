import type { Entry } from './types';

/** When the user did it, as an ISO time. An undo's `at` is that of the mark which it takes back. */
export function timeOf({ origin, at, recorded }: Entry): string {
  return origin === 'act' ? at : new Date(recorded).toISOString();
}
