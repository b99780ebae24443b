import { readdir, realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { readJournal } from '../journal/journal';
import { journalRoot, placeOf } from '../journal/place';
import { nullIfMissing } from './faults';
import { planPaths } from './listing';
import type { UserAction } from './types';

/** What the user did in this folder at or after `time`, oldest first. */
export async function actionsSince(root: string, home: string, time: string): Promise<UserAction[]> {
  const journalled = new Set(await readdir(journalRoot(home)).catch(nullIfMissing));
  const actions: UserAction[] = [];
  for (const path of await planPaths(root)) {
    const place = placeOf(home, await realpath(join(root, path)).catch(() => path));
    if (!journalled.has(basename(place))) continue;
    for (const { at, origin, recorded, target, label, intent } of await readJournal(place)) {
      // An undo carries the time of the mark that it takes back.
      const when = origin === 'act' ? at : new Date(recorded).toISOString();
      actions.push({ at: when, path, itemId: target.id, label, intent });
    }
  }
  return actions
    .filter(({ at }) => Date.parse(at) >= Date.parse(time))
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}
