import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import * as z from 'zod/mini';
import { LONGEST_QUERY } from '../../shared/api/archive';
import type {
  AcrossFolderCalls,
  Coverage,
  FolderCount,
  FoundInFolder,
  PlanOfFolder,
} from '../../shared/api/folders';
import type { InboxRow } from '../../shared/api/items';
import type { FollowedArchive } from '../archive/follow';
import { createFileNamer } from '../disk/repository';
import { inboxOfFolders, isDue } from '../open-items/many-folders';
import { unlistedIn } from '../open-items/unlisted';
import type { Handlers } from '../service';
import type { FollowedFolder } from './followed-folder';
import type { FollowedFolders } from './followed-folders';

const MOST_HITS = 40;
const MOST_PLANS = 100;
/**
 * How long a call waits for folders that are still starting, so that one on a hung drive cannot block the
 * rest.
 */
const PATIENCE_MS = 250;

interface Listed {
  followed: FollowedFolder;
  realRoot: string;
  archive: FollowedArchive;
}

/** The calls that cover every followed folder. A folder that cannot be read is left out, and says so itself. */
export function acrossFolders(folders: FollowedFolders, home: string): Handlers<AcrossFolderCalls> {
  async function listed(): Promise<Listed[]> {
    const opening = folders.open?.folder ? folders.open.services.archive.get() : null;
    await Promise.all([
      opening,
      Promise.race([folders.listed(), setTimeout(PATIENCE_MS, null, { ref: false })]),
    ]);
    return folders.all.flatMap((followed) => {
      const archive = followed.folder && !followed.problem && followed.services.archive.listed;
      return archive ? { followed, realRoot: followed.require().root, archive } : [];
    });
  }

  async function inboxIn(each: Listed[], today: string, withDismissed = false): Promise<InboxRow[]> {
    const rows = await Promise.all(each.map(async ({ archive }) => (await archive.items()).rows(today)));
    const roots = new Map(each.map(({ realRoot, followed }) => [realRoot, followed.root]));
    return inboxOfFolders(rows, today, home, withDismissed).map((row) => ({
      ...row,
      folder: roots.get(row.folder) ?? row.folder,
    }));
  }

  async function counts(today: string): Promise<Record<string, FolderCount>> {
    const each = await listed();
    const read = each.map(({ followed }) => followed).filter(({ services }) => services.archive.isRead);
    const due = (await inboxIn(each, today)).filter(isDue);
    const countOf = (followed: FollowedFolder): FolderCount => ({
      count: due.filter(({ folder }) => folder === followed.root).length,
      isRead: read.includes(followed),
    });
    return Object.fromEntries(folders.all.map((followed) => [followed.root, countOf(followed)]));
  }

  async function coverage(today: string): Promise<Coverage> {
    const each = await listed();
    return {
      read: each.flatMap(({ followed }) => (followed.services.archive.isRead ? followed.root : [])),
      unlisted: each.flatMap(({ followed, archive }) =>
        unlistedIn(archive.list().plans, today).map((plan) => ({ ...plan, folder: followed.root })),
      ),
    };
  }

  async function search(query: string): Promise<ReturnType<AcrossFolderCalls['folders.search']>> {
    const each = (await listed()).sort(
      (a, b) => Number(b.followed === folders.open) - Number(a.followed === folders.open),
    );
    const all = await Promise.all(
      each.map(async (one) => ({ ...one, ...(await one.archive.indexer().run('search', query)) })),
    );
    // Similar spellings are offered only when no folder has the words as they were typed.
    const exact = all.filter(({ approximate, total }) => !approximate && total > 0);
    const found = exact.length > 0 ? exact : all;
    const nameOf = createFileNamer();
    const hits = new Map<string, FoundInFolder>();
    let total = 0;
    for (const { followed, realRoot, ...results } of found) {
      total += results.total;
      for (const hit of results.hits) {
        const key = JSON.stringify([nameOf(join(realRoot, hit.path)), hit.lines.map(({ text }) => text)]);
        if (hits.has(key)) total -= 1;
        else hits.set(key, { ...hit, folder: followed.root });
      }
    }
    const approximate = found.some((results) => results.approximate);
    return { total, approximate, hits: interleaved([...hits.values()]).slice(0, MOST_HITS) };
  }

  const onDay = z.object({ today: z.iso.date() });
  return {
    'items.inbox': {
      request: z.extend(onDay, { withDismissed: z.optional(z.boolean()) }),
      run: async ({ today, withDismissed }) => inboxIn(await listed(), today, withDismissed),
    },
    'folders.coverage': { request: onDay, run: ({ today }) => coverage(today) },
    'folders.counts': { request: onDay, run: ({ today }) => counts(today) },
    'folders.otherPlans': {
      request: z.null(),
      run: async () =>
        (await listed()).filter(({ followed }) => followed !== folders.open).flatMap(newestPlans),
    },
    'folders.search': {
      request: z.object({ query: z.string().check(z.maxLength(LONGEST_QUERY)) }),
      run: ({ query }) => search(query),
    },
  };
}

function newestPlans({ followed, archive }: Listed): PlanOfFolder[] {
  const plans = archive.list().plans.filter(({ role }) => role === 'plan');
  const [dated, undated] = [plans.filter(({ date }) => date), plans.filter(({ date }) => !date)];
  return [dated, undated.sort((a, b) => b.modified - a.modified)]
    .flatMap((each) => each.slice(0, MOST_PLANS))
    .map((plan) => ({ ...plan, asks: [], folder: followed.root }));
}

/** Each folder's best hit, then each one's second, so that no folder crowds out another. */
function interleaved(hits: FoundInFolder[]): FoundInFolder[] {
  const rankOf = (hit: FoundInFolder): number =>
    hits.filter(({ folder }) => folder === hit.folder).indexOf(hit);
  return hits.toSorted((a, b) => rankOf(a) - rankOf(b));
}
