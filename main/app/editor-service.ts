import * as z from 'zod/mini';
import type { EditorCalls } from '../../shared/api/shell';
import { PlandeckError } from '../../shared/errors';
import type { Handlers, ServiceContext } from '../service';
import type { Desktop } from './types';

export function requireDesktop(door: Desktop | null): Desktop {
  if (!door) throw new PlandeckError('refused', 'Only the desktop app can do this.');
  return door;
}

export const editorService = (context: ServiceContext, door: Desktop | null): Handlers<EditorCalls> => ({
  'shell.openInEditor': {
    request: z.object({ path: z.string() }),
    async run({ path }) {
      await requireDesktop(door).openInEditor(await context.folder().resolve(path));
      return null;
    },
  },
});
