import type { SendRecord } from '../../shared/api/drafts';
import { addDays, localDay } from '../../shared/days';
import { isReworded, REPEAT_DAYS } from '../../shared/matching/likeness';
import { digest } from '../disk/digest';
import type { SendAttempt } from '../journal/sends';

/** The attempts that this process is still waiting on. */
export const underWay = new Set<string>();

/** Ignores spacing and emphasis, which an agent changes freely as it rewrites a plan. */
export function fingerprint(text: string): string {
  return digest(text.replace(/[\s*_~`]+/g, ''));
}

function isNearTwin({ near }: Omit<SendAttempt, 'at'>, earlier: SendAttempt): boolean {
  if (!near || near.channel !== earlier.near?.channel) return false;
  const isRecent = localDay(new Date(earlier.at)) >= addDays(localDay(), -REPEAT_DAYS);
  return isRecent && isReworded(near.sketch, earlier.near.sketch);
}

/**
 * Whether an attempt repeats an earlier one: the same draft, or much the same words to the same place from
 * any file.
 */
export function repeats(next: Omit<SendAttempt, 'at'>, earlier: SendAttempt): boolean {
  const isSameDraft = next.file === earlier.file && next.draftId === earlier.draftId;
  return (
    isSameDraft ||
    next.draft === earlier.draft ||
    next.message === earlier.message ||
    isNearTwin(next, earlier)
  );
}

export function recordOf({ id, at, place, link, receipt }: SendAttempt): SendRecord {
  const state = receipt ? 'sent' : underWay.has(id) ? 'sending' : 'unsure';
  return { id, state, at, place, link: receipt?.permalink ?? link, receipt };
}
