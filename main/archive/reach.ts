import type { PlanFile } from '../../shared/api/plans';
import { addDays } from '../../shared/days';
import { RECENT_DAYS } from '../../shared/set-aside';
import type { Reach } from '../open-items/model';
import type { ItemFile } from '../open-items/types';
import type { Cached } from './cache';
import { dayOf, itemFileOf } from './entry';
import type { FileJudgement } from './judge';

export interface IndexedFile {
  file: PlanFile;
  entry: Cached;
  judgement: FileJudgement;
}

/** The files that the model of open items needs. */
export function filesInReach(indexed: IndexedFile[], { days, today, snoozed }: Reach): ItemFile[] {
  const dates = indexed.flatMap(({ entry: { digest }, judgement }) =>
    judgement.role === 'plan' && digest.date !== null && digest.date <= today ? digest.date : [],
  );
  const newest = dates.reduce((a, b) => (a > b ? a : b), dates[0] ?? today);
  const recent = addDays(newest, -RECENT_DAYS);
  const keys = new Set(snoozed);
  const snoozedPlaces = new Set(snoozed.map((key) => key.slice(key.indexOf(' ') + 1, key.lastIndexOf(' '))));
  const holdsPutOffRow = ({ file, entry: { digest } }: IndexedFile): boolean =>
    (digest.lastStart ?? '') >= recent ||
    snoozedPlaces.has(digest.date ?? file.path) ||
    digest.asks.some(({ rev }) => keys.has(`ask ${rev}`));

  // Every plan since the oldest deferred or snoozed row is needed too, since one of them may have settled it.
  const since = indexed
    .filter(holdsPutOffRow)
    .map(({ file, entry }) => dayOf(file, entry))
    .reduce((a, b) => (a < b ? a : b), addDays(newest, -days));
  return indexed.flatMap((each) => {
    const { file, entry, judgement } = each;
    const isDatedPlan = judgement.role === 'plan' && entry.digest.date !== null;
    const isNeeded = dayOf(file, entry) >= (isDatedPlan ? since : recent) || holdsPutOffRow(each);
    return (isNeeded && itemFileOf(file, entry, judgement)) || [];
  });
}
