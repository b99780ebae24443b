import { innerPrefix, type Line } from '../../../shared/plan/outline/lines';
import { insertLines } from '../../disk/line-edits';
import { safeRun, withRun } from './fence-marks';
import type { PlanRule } from './types';

export const unclosedFence: PlanRule = {
  names: ['PD002', 'unclosed-fence'],
  description: 'A fence should be closed',
  check: ({ outline: { lines, fences } }) =>
    [...fences.values()]
      .filter(({ closed }) => !closed)
      .map((fence) => {
        const run = safeRun(lines, fence);
        const closing = innerPrefix(lines[fence.from] as Line) + run;
        return {
          line: fence.from + 1,
          detail: `It seems to end after line ${fence.to}`,
          fix: [withRun(lines, fence.from, run), insertLines(fence.to, closing)],
        };
      }),
};
