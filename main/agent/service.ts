import * as z from 'zod/mini';
import type { AgentCalls } from '../../shared/api/agent';
import { KINDS } from '../../shared/contract/types';
import { PlandeckError } from '../../shared/errors';
import { reviewInWorker, sectionTextInWorker } from '../lint/in-worker';
import type { Service } from '../service';

const path = z.string();
const version = z.string();
const headingRule = {
  heading: z.string(),
  phrase: z.string(),
  kind: z.enum(KINDS),
  allowOutside: z.boolean(),
};
const treatHeading = () => import('../contract/treat-heading');

export const agentService: Service<AgentCalls> = (context) => {
  /** The fix that was last previewed: the only text that `lint.fix` will write. */
  let offered: { path: string; version: string; text: string } | null = null;

  context.onFolder((folder) =>
    folder.onChange(({ type }) => {
      if (type === 'contract') context.emit('contract.changed', { problem: folder.contract().problem });
    }),
  );

  async function changeContract(write: (root: string) => Promise<string>): Promise<{ change: string }> {
    const folder = context.folder();
    const change = await write(folder.root);
    // The watcher would notice too, but later, and not at all on some drives.
    await folder.rescan();
    return { change };
  }

  return {
    'contract.problem': { request: z.null(), run: () => context.folder().contract().problem },
    'contract.preview': {
      request: z.object(headingRule),
      run: async (rule) => (await treatHeading()).previewHeadingRule(context.folder().root, rule),
    },
    'contract.apply': {
      request: z.object({ ...headingRule, version }),
      run: ({ version, ...rule }) =>
        changeContract(async (root) => (await treatHeading()).applyHeadingRule(root, rule, version)),
    },
    'contract.revert': {
      request: z.object({ change: z.string() }),
      run: ({ change }) =>
        changeContract(async () => (await import('../contract/revert')).revertChanges(change)),
    },
    'lint.review': {
      request: z.object({ path }),
      async run({ path }) {
        const folder = context.folder();
        const { text, version, problem } = await folder.read(path);
        if (problem) throw new PlandeckError('failed', problem);
        const review = await reviewInWorker(folder, path, text);
        offered = review.fix && { path, version, text: review.fix.text };
        return { ...review, text, version };
      },
    },
    'lint.fix': {
      request: z.object({ path, version }),
      run({ path, version }) {
        if (offered?.path !== path || offered.version !== version) {
          throw new PlandeckError(
            'refused',
            `${path} has changed since the preview, so nothing was written.`,
          );
        }
        return context.folder().replaceText(path, version, offered.text, 'Fix');
      },
    },
    'plan.sectionText': {
      request: z.object({ path, sectionId: z.string(), under: z.nullable(z.literal([1, 2, 3, 4, 5])) }),
      run: ({ path, sectionId, under }) => sectionTextInWorker(context.folder(), path, sectionId, under),
    },
  };
};
