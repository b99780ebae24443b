import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { InboxRow } from '../../shared/api/items';
import { createQueue } from '../disk/queue';

/** A decision or draft that has just appeared, or a decision that an agent has just come to wait for. */
export interface Arrival {
  folder: string;
  /** Empty for a plan that is held for review, which is no file of the folder. */
  path: string;
  itemId: string;
  type: 'decision' | 'draft' | 'blocked' | 'review';
  text: string;
}

interface Source {
  inbox(): Promise<InboxRow[]>;
  /** When the app began to follow a folder, in milliseconds. */
  followedSince(folder: string): number;
  report(arrivals: Arrival[]): void;
}

/**
 * The keys that identify a row: its words and each of its copies, so that a carried or moved item is not
 * taken as new.
 */
function namesOf({ folder, rev, copies, follows }: InboxRow): string[] {
  const names = [`${rev} ${follows?.path}`, ...copies.map(({ path, id }) => `${path} ${id}`)];
  return names.map((name) => `${folder} ${name}`);
}

/** Watches for new rows in the Inbox. Call the returned function whenever the rows may have changed. */
export function watchArrivals({ inbox, followedSince, report }: Source): () => Promise<void> {
  const began = Date.now();
  const known = new Set<string>();
  const inTurn = createQueue();
  let waiting: Promise<void> | null = null;

  /** Rows also appear as old files are indexed. Only one whose file was written meanwhile is news. */
  async function isNews({ folder, path, group }: InboxRow): Promise<boolean> {
    const written = await stat(join(folder, path)).catch(() => null);
    return (
      group !== 'upcoming' && written !== null && written.mtimeMs > Math.max(began, followedSince(folder))
    );
  }

  async function look(): Promise<void> {
    waiting = null;
    const arrivals: Arrival[] = [];
    const rows = await inbox();
    for (const row of rows) {
      const { folder, path, id: itemId, type, text } = row;
      if (type !== 'decision' && type !== 'draft') continue;
      const isKnown = namesOf(row).some((name) => known.has(name));
      for (const name of namesOf(row)) known.add(name);
      // An agent that waits repeatedly is announced only the first time.
      const blockedName = `blocked ${folder} ${row.key}`;
      if (row.group === 'blocked' && !known.has(blockedName)) {
        known.add(blockedName);
        arrivals.unshift({ folder, path, itemId, type: 'blocked', text });
      } else if (!isKnown && (await isNews(row))) arrivals.push({ folder, path, itemId, type, text });
    }
    if (arrivals.length > 0) report(arrivals);
  }

  // The Inbox itself says when it cannot be read.
  return () => (waiting ??= inTurn('', look).catch(() => {}));
}
