import { replaceLine } from '../../disk/line-edits';
import type { PlanRule } from './types';

export const wrappedPlan: PlanRule = {
  names: ['PD007', 'wrapped-plan'],
  description: 'A plan should not be wrapped in a fence',
  check({ outline: { wrapper } }) {
    if (!wrapper) return [];
    const { open, close } = wrapper;
    const fix = (close === null ? [open] : [open, close]).map((index) => replaceLine(index));
    return [{ line: open + 1, detail: 'Other tools show all of it as code', fix }];
  },
};
