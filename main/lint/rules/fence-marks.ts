import type { Line } from '../../../shared/plan/outline/lines';
import { insideOf, readFenceLine, type Fence } from '../../../shared/plan/outline/fences';
import { replaceLine, type LineEdit } from '../../disk/line-edits';

/** The fence's own run of backticks or tildes, or a longer one if a line inside would close it. */
export function safeRun(lines: Line[], fence: Fence): string {
  const { from, to } = insideOf(fence);
  return lines.slice(from, to).reduce((run, line) => {
    const inner = readFenceLine(line)?.run;
    return inner?.startsWith(run) ? inner + run.charAt(0) : run;
  }, fence.run);
}

export function withRun(lines: Line[], index: number, run: string): LineEdit {
  return replaceLine(index, (lines[index] as Line).raw.replace(/`{3,}|~{3,}/, run));
}
