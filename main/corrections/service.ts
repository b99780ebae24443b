import { randomUUID } from 'node:crypto';
import { relative } from 'node:path';
import * as z from 'zod/mini';
import type { CorrectionCalls, CorrectionResult, PlanPreview } from '../../shared/api/corrections';
import { KINDS, type Contract } from '../../shared/contract/types';
import { PlandeckError } from '../../shared/errors';
import type { StoreChange } from '../contract/corrections/change';
import { keptFor } from '../contract/corrections/store';
import { isInside, withSlashes } from '../disk/paths';
import type { Service } from '../service';
import { changeCorrections, contractWith, correctedAt, correctLine, changeLabelOf, planAt } from './correct';

const path = z.string();
const planLine = { path, version: z.optional(z.string()), line: z.int() };
const correction = z.object({
  ...planLine,
  as: z.enum(['task', 'decision', 'draft', 'text', 'auto', 'inside', 'outside', 'options']),
  to: z.optional(z.int()),
  id: z.optional(z.string()),
  always: z.optional(z.boolean()),
  type: z.optional(z.enum(['task', 'decision', 'draft'])),
});

export const correctionService: Service<CorrectionCalls> = (context) => {
  /** What the window may undo. */
  const changes = new Map<string, StoreChange>();

  function remember(change: StoreChange): CorrectionResult {
    const id = change.added.length + change.forgotten.length > 0 ? randomUUID() : null;
    if (id) changes.set(id, change);
    return { label: changeLabelOf(change), change: id };
  }

  function reverse({ added, forgotten }: StoreChange): Promise<StoreChange> {
    const folder = context.folder();
    const file = (added[0] ?? forgotten[0])?.file;
    const plan = file && isInside(folder.root, file) ? withSlashes(relative(folder.root, file)) : undefined;
    return changeCorrections(
      folder,
      { home: context.home, path: plan },
      forgotten,
      added.map(({ id }) => id),
    );
  }

  async function preview(path: string, change: (contract: Contract) => Contract): Promise<PlanPreview> {
    const folder = context.folder();
    const { text, options } = await planAt(folder, { path });
    const before = await folder.parser.run('read', text, options);
    const after = await folder.parser.run('read', text, { path, contract: change(options.contract ?? {}) });
    return { before: before.plan, after: after.plan, messages: after.messages };
  }

  return {
    'plan.explain': {
      request: z.object(planLine),
      async run(request) {
        const { text, options } = await planAt(context.folder(), request);
        return context.folder().parser.run('explain', text, options, request.line);
      },
    },
    'plan.previewCorrection': {
      request: correction,
      async run(request) {
        const { add, drop, about } = await correctedAt(context.folder(), request);
        const ids = drop.map(({ id }) => id);
        return { ...(await preview(request.path, (contract) => contractWith(contract, add, ids))), about };
      },
    },
    'plan.previewHeading': {
      request: z.object({ path, phrase: z.string(), kind: z.enum(KINDS) }),
      async run({ path, ...rule }) {
        const { withPhrase } = await import('../contract/treat-heading');
        return preview(path, (contract) => withPhrase(contract, rule));
      },
    },
    'corrections.make': {
      request: correction,
      run: async (request) =>
        remember(await correctLine(context.folder(), { home: context.home, isRootChosen: true }, request)),
    },
    'corrections.list': {
      request: z.null(),
      run: () => keptFor(context.home, context.folder().root).reverse(),
    },
    'corrections.forget': {
      request: z.object({ id: z.string() }),
      async run({ id }) {
        const added = keptFor(context.home, context.folder().root).filter((one) => one.id === id);
        return remember(await reverse({ added, forgotten: [] }));
      },
    },
    'corrections.revert': {
      request: z.object({ change: z.string() }),
      async run({ change }) {
        const made = changes.get(change);
        if (!made) throw new PlandeckError('refused', 'That change is no longer known.');
        changes.set(change, await reverse(made));
        return null;
      },
    },
  };
};
