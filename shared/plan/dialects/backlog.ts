import type { Dialect } from './dialect';

/** Backlog.md numbers a task's criteria by their boxes, and skips a box with any mark but a space or `x`. */
export const backlog: Dialect = {
  name: 'Backlog.md',
  recognises: ({ path, outline }) =>
    /^<!-- (?:AC|DOD):BEGIN -->/m.test(outline.text) ||
    (/(?:^|\/)\.?backlog\/(?:tasks|drafts|completed|archive)\//.test(path) &&
      (outline.frontMatter?.values.has('id') ?? false)),
  ownsFile: () => true,
  isStrict: true,
  boxes: { open: ' ', done: 'x' },
};
