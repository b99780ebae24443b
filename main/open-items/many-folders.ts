import { dirname, join, sep } from 'node:path';
import type { Copy, InboxRow, Row } from '../../shared/api/items';
import { RECENT_DAYS } from '../../shared/set-aside';
import { createFileNamer } from '../disk/repository';
import { type AwaitedDecision, awaitedIn } from '../presence/blocked';
import { inboxOf, type IsBlocked } from './queries';

/** Which of two folders' rows for one item stands for both. The first rule that tells them apart decides. */
function precedence(isWaitedFor: (row: Row) => boolean): ((row: Row) => number)[] {
  return [
    // An answer in another worktree does not reach an agent that waits in this one.
    (row) => Number(isWaitedFor(row)),
    (row) => Date.parse(row.lastSeen),
    // A settled or set-aside row wins, or its twin would appear as soon as the user had dealt with it.
    (row) => Number(row.settled !== null),
    (row) => Number(row.until !== undefined || row.startsOn !== undefined),
    // Of a folder and one inside it, the inner one's rules are meant for the file.
    (row) => -row.path.split('/').length,
  ];
}

/** Whether a file with a row lies within another folder, or a worktree of it. Most lists of folders have none. */
function mayOverlap(rows: Row[], nameOf: (file: string) => string): boolean {
  const paths = new Map<string, Set<string>>();
  for (const { folder, path } of rows) paths.set(folder, (paths.get(folder) ?? new Set<string>()).add(path));
  const folders = [...paths].map(([folder, own]) => {
    const files = ['any.md', ...own].map((path) => join(folder, path));
    return [...new Set(files.map((file) => dirname(nameOf(file)) + sep))];
  });
  const reaches = (one: string[], other: string[]): boolean =>
    one !== other && one.some((inner) => other.some((outer) => inner.startsWith(outer)));
  return folders.some((one) => folders.some((other) => reaches(one, other)));
}

/** A row is left out when its newest copy is part of another folder's row. */
function withoutDoubles(rows: Row[], isBlocked: IsBlocked): Row[] {
  const nameOf = createFileNamer();
  if (!mayOverlap(rows, nameOf)) return rows;
  const files = new Map<string, string>();
  function placeOf({ folder }: Row, { path, id }: Pick<Copy, 'path' | 'id'>): string {
    const key = `${folder}/${path}`;
    if (!files.has(key)) files.set(key, nameOf(join(folder, path)));
    return `${files.get(key)} ${id}`;
  }
  const rules = precedence(
    ({ type, settled, folder, copies }) =>
      type === 'decision' && !settled && copies.some(({ path, id }) => isBlocked({ folder, path, id })),
  );
  const ranked = rows
    .map((row) => ({ row, ranks: rules.map((rule) => rule(row)) }))
    .sort((a, b) => b.ranks.map((rank, at) => rank - a.ranks[at]!).find(Boolean) ?? 0);

  const keptAt = new Map<string, Row[]>();
  return ranked.flatMap(({ row }) => {
    // Two worktrees may hold one question with different options, or one draft with different words.
    const standsFor = (kept: Row): boolean =>
      kept.folder !== row.folder &&
      (kept.rev === row.rev || kept.lastSeen !== row.lastSeen || !['decision', 'draft'].includes(row.type));
    if (keptAt.get(placeOf(row, row))?.some(standsFor)) return [];
    for (const place of row.copies.map((copy) => placeOf(row, copy)))
      keptAt.set(place, [...(keptAt.get(place) ?? []), row]);
    return row;
  });
}

/**
 * Tells whether an agent waits for a copy. It caches each folder's waits, so make a new one for each query.
 */
function blockedBy(home: string): IsBlocked {
  const byFolder = new Map<string, AwaitedDecision[]>();
  return ({ folder, path, id }) => {
    if (!byFolder.has(folder)) byFolder.set(folder, awaitedIn(folder, home));
    return byFolder.get(folder)!.some((awaited) => awaited.path === path && awaited.id === id);
  };
}

/** One Inbox from the rows of each folder. Folders that overlap, by nesting or as worktrees, double no row. */
export function inboxOfFolders(
  folders: Row[][],
  today: string,
  home: string,
  withDismissed = false,
): InboxRow[] {
  const isBlocked = blockedBy(home);
  const rows = folders.flat().filter(({ idle, until, startsOn }) => idle <= RECENT_DAYS || until || startsOn);
  return inboxOf(
    folders.length > 1 ? withoutDoubles(rows, isBlocked) : rows,
    today,
    isBlocked,
    withDismissed,
  );
}

/** Whether a row needs the user by today, and so adds to its folder's count. */
export const isDue = ({ group }: InboxRow): boolean => group !== 'upcoming' && group !== 'stale';
