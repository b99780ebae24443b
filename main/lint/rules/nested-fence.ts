import { safeRun, withRun } from './fence-marks';
import type { PlanRule } from './types';

export const nestedFence: PlanRule = {
  names: ['PD001', 'nested-fence'],
  description: 'An outer fence should be longer than the fences inside it',
  check: ({ outline: { lines, fences } }) =>
    [...fences.values()]
      .filter(({ repair }) => repair === 'nested')
      .map((fence) => {
        const run = safeRun(lines, fence);
        return {
          line: fence.from + 1,
          detail: `Lengthen it to ${run.length} marks, here and on line ${fence.to}`,
          fix: [withRun(lines, fence.from, run), withRun(lines, fence.to - 1, run)],
        };
      }),
};
