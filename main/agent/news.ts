import { journalsSince } from '../journal/recent';
import { actionsInForce } from '../journal/in-force';
import type { JournalEntry } from '../journal/types';
import { withMovesOnce } from '../journal/undo';
import { replacedAnswers } from './elsewhere';

/** A new conversation is told of the user's actions from at least this far back. */
export const DAY_MS = 24 * 60 * 60 * 1000;

export interface PlanNews {
  path: string;
  entries: JournalEntry[];
}

/**
 * The user's latest action on each item, among the entries recorded after `since` for which `isNew` holds.
 */
export async function newsIn(
  root: string,
  home: string,
  since: number,
  isNew: (entry: JournalEntry) => boolean,
  listPaths = async (): Promise<string[]> => (await import('./listing')).pathsIn(root),
): Promise<PlanNews[]> {
  const journals = await journalsSince(root, home, since, listPaths);
  const news = [...journals].map(([path, journal]) => {
    const standing = actionsInForce(journal).map(({ entry }) => entry);
    return { path, entries: standing.filter(isNew) };
  });
  const told = new Set(withMovesOnce(news.flatMap(({ entries }) => entries)));
  const actions = news.flatMap(({ path, entries }) =>
    entries.map((entry) => ({ path, entry, itemId: entry.target.id, intent: entry.intent })),
  );
  for (const { entry } of await replacedAnswers(root, home, actions)) told.delete(entry);
  return news
    .map(({ path, entries }) => ({ path, entries: entries.filter((entry) => told.has(entry)) }))
    .filter(({ entries }) => entries.length > 0);
}
