import type { PlanRule } from './types';

export const draftRecipient: PlanRule = {
  names: ['PD003', 'draft-recipient'],
  description: 'A draft should have a recipient',
  check: ({ plan }) =>
    plan.drafts
      .filter(({ to, thread, state }) => state === 'ready' && !to && !thread)
      .map(({ line }) => ({ line, detail: 'Add a line such as **Send to:** #channel above the message' })),
};
