import { join } from 'node:path';
import * as z from 'zod/mini';
import type { SendRecord } from '../../shared/api/drafts';
import { addDays, localDay } from '../../shared/days';
import { isReworded, REPEAT_DAYS } from '../../shared/matching/likeness';
import { digest } from '../disk/digest';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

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
  /** The conversation or thread, and a sample of the words, to know a rewording by. 0.1.0 did not record them. */
  near: z.optional(z.object({ channel: z.string(), sketch: z.string() })),
  place: z.string(),
  link: z.string(),
  /** Null from before the post until Slack confirms it, so that a crash in between reads as unsure. */
  receipt: z.nullable(z.object({ ts: z.string(), permalink: z.nullable(z.string()) })),
});
const journal = z.object({ attempts: z.array(attempt) });

export type Attempt = z.infer<typeof attempt>;

/** The attempts that this process is still waiting on. */
export const underWay = new Set<string>();

const journalIn = (home: string): Store<z.infer<typeof journal>> => ({
  file: join(home, 'slack', 'sends.json'),
  // Without them a message could be sent twice.
  format: {
    holds: 'The records of what was sent to Slack',
    version: 1,
    empty: { attempts: [] },
    parse: (json) => journal.parse(json),
    worth: 'vital',
  },
});

/** Ignores spacing and emphasis, which an agent changes freely as it rewrites a plan. */
export function fingerprint(text: string): string {
  return digest(text.replace(/[\s*_~`]+/g, ''));
}

/** Oldest first. */
export function readAttempts(home: string): Attempt[] {
  return readStore(journalIn(home)).attempts;
}

/** If `change` throws, nothing is written. */
export async function changeAttempts(
  home: string,
  change: (attempts: Attempt[]) => Attempt[],
): Promise<void> {
  await changeStore(home, journalIn(home), ({ attempts }) => ({ attempts: change(attempts).slice(-KEPT) }));
}

/** Follows a folder that was renamed. `moved` gives a path as it is now. */
export async function refileAttempts(home: string, moved: (path: string) => string): Promise<void> {
  if (readAttempts(home).every(({ file }) => moved(file) === file)) return;
  await changeAttempts(home, (attempts) => attempts.map((one) => ({ ...one, file: moved(one.file) })));
}

function isNearTwin({ near }: Omit<Attempt, 'at'>, earlier: Attempt): boolean {
  if (!near || near.channel !== earlier.near?.channel) return false;
  const isRecent = localDay(new Date(earlier.at)) >= addDays(localDay(), -REPEAT_DAYS);
  return isRecent && isReworded(near.sketch, earlier.near.sketch);
}

/** The same draft though reworded, or much the same words to the same place, from whichever file. */
export function repeats(next: Omit<Attempt, 'at'>, earlier: Attempt): boolean {
  const isSameDraft = next.file === earlier.file && next.draftId === earlier.draftId;
  return (
    isSameDraft ||
    next.draft === earlier.draft ||
    next.message === earlier.message ||
    isNearTwin(next, earlier)
  );
}

export function recordOf({ id, at, place, link, receipt }: Attempt): SendRecord {
  const state = receipt ? 'sent' : underWay.has(id) ? 'sending' : 'unsure';
  return { id, state, at, place, link: receipt?.permalink ?? link, receipt };
}
