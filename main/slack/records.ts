import { join } from 'node:path';
import type { SendRecord } from '../../shared/api/drafts';
import type { PlanFolder } from '../folder/types';
import { draftPrint, readAttempts, recordOf } from './journal';

/**
 * The last attempt for each draft of a plan. "Sent" is said only of the same words in the same file, since
 * tomorrow's plan may rightly repeat them; a doubt follows the draft when it is moved or reworded.
 */
export async function recordsFor(
  home: string,
  folder: PlanFolder,
  path: string,
): Promise<Record<string, SendRecord>> {
  const attempts = await readAttempts(home);
  if (attempts.length === 0) return {};
  const { plan, messages } = await folder.read(path);
  const file = join(folder.root, path);
  const records: Record<string, SendRecord> = {};
  for (const draft of plan?.drafts ?? []) {
    const forms = messages[draft.id];
    const print = forms && draftPrint(draft, forms);
    const last = attempts.findLast((attempt) => {
      const isHere = attempt.file === file;
      const isSame = attempt.draft === print;
      return attempt.receipt ? isSame && isHere : isSame || (isHere && attempt.draftId === draft.id);
    });
    if (last) records[draft.id] = recordOf(last);
  }
  return records;
}
