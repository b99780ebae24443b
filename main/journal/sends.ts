import { join } from 'node:path';
import * as z from 'zod/mini';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

// How many attempts to send a draft to Slack are kept, across all folders.

const KEPT = 5000;

const attempt = z.object({
  id: z.string(),
  at: z.string(),
  /** The plan's absolute path. */
  file: z.string(),
  draftId: z.string(),
  /** Fingerprints of the body: with the destination as the draft names it, and as Slack resolved it. */
  draft: z.string(),
  message: z.string(),
  /**
   * The conversation or thread and a sample of the words, to recognise a reworded draft. 0.1.0 did not record
   * them.
   */
  near: z.optional(z.object({ channel: z.string(), sketch: z.string() })),
  place: z.string(),
  link: z.string(),
  /** Null from before the post until Slack confirms it, so that a crash in between reads as unsure. */
  receipt: z.nullable(z.object({ ts: z.string(), permalink: z.nullable(z.string()) })),
});
const journal = z.object({ attempts: z.array(attempt) });

export type SendAttempt = z.infer<typeof attempt>;

const journalIn = (home: string): Store<z.infer<typeof journal>> => ({
  file: join(home, 'slack', 'sends.json'),
  // This store is vital: without its records a message could be sent twice.
  format: {
    holds: 'The records of what was sent to Slack',
    version: 1,
    empty: { attempts: [] },
    parse: (json) => journal.parse(json),
    worth: 'vital',
  },
});

/** Oldest first. */
export function readAttempts(home: string): SendAttempt[] {
  return readStore(journalIn(home)).attempts;
}

/** If `change` throws, nothing is written. */
export async function changeAttempts(
  home: string,
  change: (attempts: SendAttempt[]) => SendAttempt[],
): Promise<void> {
  await changeStore(home, journalIn(home), ({ attempts }) => ({ attempts: change(attempts).slice(-KEPT) }));
}

/** Follows a folder that was renamed. `moved` gives a path as it is now. */
export async function refileAttempts(home: string, moved: (path: string) => string): Promise<void> {
  if (readAttempts(home).every(({ file }) => moved(file) === file)) return;
  await changeAttempts(home, (attempts) => attempts.map((one) => ({ ...one, file: moved(one.file) })));
}
