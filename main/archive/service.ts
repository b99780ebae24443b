import * as z from 'zod/mini';
import { type ArchiveCalls, LONGEST_QUERY } from '../../shared/api/archive';
import type { ItemCalls } from '../../shared/api/items';
import { TREATMENTS } from '../../shared/workspace/globs';
import { createQueue } from '../disk/queue';
import type { Handlers, ServiceContext } from '../service';
import type { FollowedArchive } from './follow';
import { itemCalls } from './item-calls';

export function archiveService(
  context: ServiceContext,
  archive: () => Promise<FollowedArchive>,
): Handlers<ArchiveCalls & ItemCalls> {
  const inTurn = createQueue();
  context.onFolder((folder) =>
    folder.onChange((change) => {
      if (change.type === 'moved') context.emit('archive.moved', { from: change.from, to: change.to });
    }),
  );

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
    'workspace.planForDay': {
      request: z.object({ day: z.iso.date() }),
      run: async ({ day }) => (await import('./start-today')).planForDay(context.folder(), day),
    },
    'workspace.startToday': {
      request: z.object({ today: z.iso.date() }),
      run: async ({ today }) => (await import('./start-today')).startToday(context.folder(), today),
    },
  };
}
