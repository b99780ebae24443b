import * as z from 'zod/mini';
import type { ArchiveCalls } from '../../shared/api/archive';
import type { Service } from '../service';

export const archiveService: Service<Pick<ArchiveCalls, 'archive.list'>> = (context) => {
  context.onFolder((folder) =>
    folder.onChange(() =>
      context.emit('archive.changed', { changed: [], removed: [], indexed: 0, total: 0 }),
    ),
  );
  return {
    'archive.list': {
      request: z.null(),
      async run() {
        const files = await context.folder().list();
        const plans = files.map((file) => ({ ...file, title: null, open: null, problem: null }));
        plans.sort((a, b) => (b.date ?? '').localeCompare(a.date ?? '') || a.path.localeCompare(b.path));
        return { plans, indexed: plans.length };
      },
    },
  };
};
