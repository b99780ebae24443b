import type { Dialect } from './dialect';

/** A spec's tasks: `[-]` is in progress, `[~]` is queued, and a `*` straight behind the box is optional. */
export const kiro: Dialect = {
  name: 'Kiro',
  recognises: ({ path, fileName, outline }) =>
    /(?:^|\/)\.kiro\//.test(path) || (fileName === 'tasks' && /^\s*- [_*]Requirements: /m.test(outline.text)),
  ownsFile: () => true,
  isStrict: true,
  boxes: { open: ' ', doing: '-', done: 'x' },
  meanings: {
    '-': { state: 'doing', status: 'in progress' },
    '~': { state: 'open', status: 'queued' },
  },
  tags: (text) =>
    /^\\?\* /.test(text) ? [{ kind: 'optional', value: '', start: 0, end: text.indexOf(' ') + 1 }] : [],
};
