import { readdir, realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Direction, ReversibleAction, SentDraft } from '../../../shared/api/plans';
import { readJournal } from '../../journal/journal';
import { journalRoot, journalDirOf } from '../../journal/directory';
import { actionsInForce } from '../../journal/in-force';
import { timeOf } from '../../journal/time';
import type { JournalEntry } from '../../journal/types';
import { reversible, withMovesOnce } from '../../journal/undo';
import { nullIfMissing } from '../../disk/faults';
import { planPaths } from './listing';
import type { UserAction } from '../types';

const MOST_REVERSIBLE = 200;

/** The journals of these plans, one after another. */
async function entriesOf(
  root: string,
  home: string,
  paths: string[],
): Promise<(JournalEntry & { path: string })[]> {
  const journalled = new Set(await readdir(journalRoot(home)).catch(nullIfMissing));
  const entries = [];
  for (const path of paths) {
    const journalDir = journalDirOf(home, await realpath(join(root, path)).catch(() => path));
    if (!journalled.has(basename(journalDir))) continue;
    for (const entry of await readJournal(journalDir)) entries.push({ ...entry, path });
  }
  return entries;
}

/** What the user did in these plans at or after `time`, oldest first. */
export async function actionsSince(
  root: string,
  home: string,
  paths: string[],
  time: string,
): Promise<UserAction[]> {
  return withMovesOnce(await entriesOf(root, home, paths))
    .map((entry) => {
      const { path, target, label, intent, chosen } = entry;
      return {
        at: timeOf(entry),
        path,
        itemId: target.id,
        label,
        intent,
        ...(chosen && { option: chosen.text }),
      };
    })
    .filter(({ at }) => Date.parse(at) >= Date.parse(time))
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}

export async function plansWithEntry(root: string, home: string, id: string): Promise<string[]> {
  const entries = await entriesOf(root, home, await planPaths(root));
  return entries.flatMap((entry) => (entry.id === id ? entry.path : []));
}

export async function sentDrafts(root: string, home: string, paths: string[]): Promise<SentDraft[]> {
  const entries = await entriesOf(root, home, paths);
  return paths.flatMap((path) =>
    actionsInForce(entries.filter((entry) => entry.path === path)).flatMap(({ entry: { sent, target } }) =>
      sent ? [{ path, rev: target.seen, likeness: sent.likeness }] : [],
    ),
  );
}

/** The actions that can be undone or redone in these plans, in the order in which they were done. */
export async function reversibleActions(
  root: string,
  home: string,
  paths: string[],
  direction: Direction,
  since: number,
): Promise<ReversibleAction[]> {
  const entries = withMovesOnce(await entriesOf(root, home, paths))
    .filter(({ recorded }) => recorded >= since)
    .sort((a, b) => a.recorded - b.recorded);
  return reversible(entries, direction)
    .slice(-MOST_REVERSIBLE)
    .map(({ path, id, label, undid }) => ({ path, entry: id, label: undid ?? label }));
}
