import type { PlanRule } from './types';

export const unknownHeading: PlanRule = {
  names: ['PD004', 'unknown-heading'],
  description: 'A heading should be one that Plandeck knows',
  check({ plan, managedBlocks }) {
    // A file with a managed block instructs an agent, and is no plan.
    if (managedBlocks.length > 0) return [];
    return plan.sections
      .filter(({ typedBy, level, itemId }) => typedBy === 'nothing' && level <= 6 && itemId === null)
      .map(({ line, heading }) => ({
        line,
        detail: `Rename "${heading}", or add it to the vocabulary in plandeck.json`,
      }));
  },
};
