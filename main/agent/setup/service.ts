import * as z from 'zod/mini';
import { AGENT_NAMES, type SetupCalls } from '../../../shared/api/setup';
import { PlandeckError } from '../../../shared/errors';
import type { Service } from '../../service';

const request = z.object({
  agent: z.enum(AGENT_NAMES),
  remove: z.boolean(),
  review: z.optional(z.boolean()),
  keepsPlans: z.optional(z.boolean()),
});

export const setupService: Service<SetupCalls> = (context) => ({
  'setup.problems': {
    request: z.null(),
    run: async () => (await import('./health')).checkConnections(context.folder().root, context.home),
  },
  'setup.preview': {
    request,
    run: async (asked) => (await import('./index')).planSetup(context.folder().root, context.home, asked),
  },
  'setup.apply': {
    request: z.extend(request, { version: z.string() }),
    async run({ version, ...asked }) {
      const { planSetup, applySetup } = await import('./index');
      const folder = context.folder();
      const setup = await planSetup(folder.root, context.home, asked);
      if (setup.version !== version) {
        throw new PlandeckError(
          'refused',
          'These files have changed since the preview, so nothing was written.',
        );
      }
      await applySetup(folder.root, setup);
      await folder.rescan();
      return null;
    },
  },
});
