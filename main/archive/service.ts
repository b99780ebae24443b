import * as z from 'zod/mini';
import { type ArchiveCalls, LONGEST_QUERY } from '../../shared/api/archive';
import type { PlanFolder } from '../folder/types';
import type { Service } from '../service';
import { followArchive, type FollowedArchive } from './follow';

export const archiveService: Service<ArchiveCalls> = (context) => {
  const archives = new WeakMap<PlanFolder, Promise<FollowedArchive>>();
  context.onFolder((folder) => async () => (await archives.get(folder))?.close());

  /** Nothing is listed or read until a window asks, so that its first plan comes first. */
  function archive(): Promise<FollowedArchive> {
    const folder = context.folder();
    const followed =
      archives.get(folder) ?? followArchive(folder, (change) => context.emit('archive.changed', change));
    archives.set(folder, followed);
    return followed;
  }

  return {
    'archive.list': { request: z.null(), run: async () => (await archive()).list() },
    'archive.rollover': {
      request: z.object({ today: z.iso.date() }),
      run: async ({ today }) => (await archive()).indexer().run('rollover', today),
    },
    'archive.audit': { request: z.null(), run: async () => (await archive()).indexer().run('audit') },
    'archive.search': {
      request: z.object({ query: z.string().check(z.maxLength(LONGEST_QUERY)) }),
      run: async ({ query }) => (await archive()).indexer().run('search', query),
    },
  };
};
