import type { Line } from '../lines';
import { renderLines } from '../markdown/render';
import type { Claim } from '../markdown/view';
import { isElement, type Rich, type RichElement, type RichTag } from '../rich';
import { takeListTasks } from './list-tasks';
import { takeTableTasks } from './table-tasks';
import type { TaskScope } from './task';

const RECOGNISERS: Partial<Record<RichTag, (scope: TaskScope, element: RichElement) => void>> = {
  ul: (scope, list) => takeListTasks(scope, list, takeTasks),
  ol: (scope, list) => takeListTasks(scope, list, takeTasks),
  table: takeTableTasks,
  details: (scope, { children }) => takeTasks(scope, children),
  blockquote: (scope, { children }) => takeTasks({ ...scope, unboxed: false }, children),
  callout: (scope, { children, variant }) => takeTasks({ ...scope, unboxed: variant === 'todo' }, children),
};

export function takeTasks(scope: TaskScope, nodes: Rich[]): void {
  for (const node of nodes) if (isElement(node)) RECOGNISERS[node.tag]?.(scope, node);
}

/** Draws lines, with a slot in the place of each task among them. */
export function renderWithTasks(scope: TaskScope, lines: Line[], claims?: Claim[]): Rich[] {
  const nodes = renderLines(scope.reading, lines, claims);
  takeTasks(scope, nodes);
  return nodes;
}
