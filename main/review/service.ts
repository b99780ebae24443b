import * as z from 'zod/mini';
import type { PlanReview, ReviewCalls } from '../../shared/api/review';
import { PlandeckError } from '../../shared/errors';
import type { Handlers, ServiceContext } from '../service';
import { openDesk, type ReviewDesk } from './desk';

const notes = z.array(z.object({ passage: z.nullable(z.string()), text: z.string() }));

/** Only the desktop has `announce`. It also shows the plans of folders that are not followed. */
export function reviewService(
  context: ServiceContext,
  announce: ((review: PlanReview, root: string) => void) | null,
): Handlers<ReviewCalls> {
  let desk: Promise<ReviewDesk | null> = Promise.resolve(null);

  context.onFolder(({ root, parser }) => {
    const opening = openDesk({
      home: context.home,
      root,
      takesAny: announce !== null,
      onArrival: (review) => announce?.(review, root),
      passagesOf: (text) => parser.run('passages', text, { path: 'the submitted plan' }),
      onChange: (reviews) => context.emit('review.changed', reviews),
      // With no desk, an agent shows its own prompt, as it does when Plandeck is closed.
    }).catch(() => null);
    desk = opening;
    return async () => (await opening)?.close();
  });

  return {
    'review.list': { request: z.null(), run: async () => (await desk)?.list() ?? [] },
    'review.decide': {
      request: z.object({ id: z.string(), isApproved: z.boolean(), notes }),
      async run({ id, ...verdict }) {
        const open = await desk;
        if (!open) throw new PlandeckError('refused', 'No plan is waiting for review.');
        open.decide(id, verdict);
        return null;
      },
    },
  };
}
