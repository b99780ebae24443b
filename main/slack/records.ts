import type { SendRecord, ShownDraft } from '../../shared/api/drafts';
import { readAttempts } from '../journal/sends';
import { fingerprint, recordOf } from './journal';

/**
 * The last attempt for each draft. It counts as sent only for the same words in the same file, since
 * tomorrow's plan may rightly repeat them. An unsure attempt follows the draft when it is moved or reworded.
 */
export function recordsFor(
  home: string,
  file: string,
  drafts: ShownDraft[],
): Record<string, SendRecord | null> {
  const attempts = readAttempts(home);
  const lastFor = ({ id, identity }: ShownDraft): SendRecord | null => {
    const print = fingerprint(identity);
    const last = attempts.findLast((attempt) => {
      const isHere = attempt.file === file;
      const isSame = attempt.draft === print;
      return attempt.receipt ? isSame && isHere : isSame || (isHere && attempt.draftId === id);
    });
    return last ? recordOf(last) : null;
  };
  return Object.fromEntries(drafts.map((draft) => [draft.id, lastFor(draft)]));
}
