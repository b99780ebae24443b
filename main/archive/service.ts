import * as z from 'zod/mini';
import { type ArchiveCalls, LONGEST_QUERY } from '../../shared/api/archive';
import type { ItemCalls } from '../../shared/api/items';
import { TREATMENTS } from '../../shared/workspace/globs';
import { createQueue } from '../disk/queue';
import type { PlanFolder } from '../folder/types';
import type { Service } from '../service';
import { FollowedArchive } from './follow';
import { itemCalls } from './item-calls';

export const archiveService: Service<ArchiveCalls & ItemCalls> = (context) => {
  const archives = new WeakMap<PlanFolder, Promise<FollowedArchive>>();
  const inTurn = createQueue();
  context.onFolder((folder) => async () => (await archives.get(folder))?.close());
  context.onFolder((folder) =>
    folder.onChange((change) => {
      if (change.type === 'moved') context.emit('archive.moved', { from: change.from, to: change.to });
    }),
  );

  /** Nothing is listed or read until a window asks, so that its first plan comes first. */
  function archive(): Promise<FollowedArchive> {
    const folder = context.folder();
    const followed =
      archives.get(folder) ??
      FollowedArchive.open(folder, context.home, {
        listingChanged: (change) => context.emit('archive.changed', change),
        itemsChanged: () => context.emit('items.changed', null),
      });
    archives.set(folder, followed);
    return followed;
  }

  return {
    ...itemCalls(context, archive),
    'archive.list': { request: z.null(), run: async () => (await archive()).list() },
    'archive.audit': { request: z.null(), run: async () => (await archive()).indexer().run('audit') },
    'archive.search': {
      request: z.object({
        query: z.string().check(z.maxLength(LONGEST_QUERY)),
        path: z.optional(z.string()),
      }),
      run: async ({ query, path }) => (await archive()).indexer().run('search', query, path),
    },
    'workspace.rules': { request: z.null(), run: () => context.folder().contract().rules ?? {} },
    'workspace.treat': {
      request: z.object({ glob: z.string(), as: z.nullable(z.enum(TREATMENTS)) }),
      async run({ glob, as }) {
        const folder = context.folder();
        const { treatFiles } = await import('../contract/treat-files');
        const change = await inTurn(folder.root, () => treatFiles(folder.root, glob, as));
        await folder.rescan();
        return { change };
      },
    },
    'workspace.startToday': {
      request: z.object({ today: z.iso.date() }),
      run: async ({ today }) => (await import('./start-today')).startToday(context.folder(), today),
    },
  };
};
