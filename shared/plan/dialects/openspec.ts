import type { Dialect } from './dialect';

const IN_ITS_FOLDER = /(?:^|\/)openspec\//;

/** A change's proposal and design record what was decided. Its work is in the boxes of `tasks.md`. */
export const openSpec: Dialect = {
  name: 'OpenSpec',
  recognises: ({ path, fileName }) => IN_ITS_FOLDER.test(path) || /^(?:design|proposal)$/.test(fileName),
  ownsFile: ({ path }) => IN_ITS_FOLDER.test(path),
  isStrict: true,
};

/** OpenSpec counts every box but a ticked one as unfinished, so it has no other state. */
export const openSpecTasks: Dialect = {
  name: 'OpenSpec',
  recognises: ({ path, fileName, outline }) =>
    fileName === 'tasks' && (IN_ITS_FOLDER.test(path) || /^## 1\. .*\s+- \[.\] 1\.1 /m.test(outline.text)),
  ownsFile: () => true,
  isStrict: true,
  boxes: { open: ' ', done: 'x' },
};
