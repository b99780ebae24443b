import * as z from 'zod/mini';
import type { LinkedCalls } from '../../shared/api/linked';
import { PlandeckError } from '../../shared/errors';
import type { Handlers, ServiceContext } from '../service';
import { findFile, readImage, linkedStampOf } from './files';

const file = z.object({ path: z.string() });

/** `reveal` is the desktop's way to the file manager. */
export function linkedService(
  { folder }: ServiceContext,
  reveal: ((file: string) => void) | undefined,
): Handlers<LinkedCalls> {
  return {
    'linked.find': {
      request: z.object({ paths: z.array(z.string()).check(z.maxLength(8)), ending: z.nullable(z.string()) }),
      run: (query) => findFile(folder().root, query),
    },
    'linked.image': { request: file, run: ({ path }) => readImage(folder().root, path) },
    'linked.version': { request: file, run: ({ path }) => linkedStampOf(folder().root, path) },
    'linked.diagram': {
      request: z.object({ source: z.string() }),
      run: async ({ source }) => (await import('../diagram/in-worker')).diagramImage(source),
    },
    'linked.reveal': {
      request: file,
      async run({ path }) {
        if (!reveal)
          throw new PlandeckError('refused', `Only the desktop app can show ${path} in its folder.`);
        reveal(await folder().resolve(path));
        return null;
      },
    },
  };
}
