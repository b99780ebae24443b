import type { Dialect } from './dialect';

/** A change's proposal and design record what was decided. Its work is in the boxes of `tasks.md`. */
export const openSpec: Dialect = {
  name: 'OpenSpec',
  recognises: ({ path, fileName }) =>
    /(?:^|\/)openspec\//.test(path) || /^(?:design|proposal)$/.test(fileName),
  isStrict: true,
};

/** It counts only open and ticked boxes, so a task with any other could be archived unfinished. */
export const openSpecTasks: Dialect = {
  name: 'OpenSpec',
  recognises: ({ path, fileName, outline }) =>
    fileName === 'tasks' &&
    (/(?:^|\/)openspec\//.test(path) || /^## 1\. .*\s+- \[.\] 1\.1 /m.test(outline.text)),
  isStrict: true,
  boxes: { open: ' ', done: 'x', cancelled: '-' },
};
