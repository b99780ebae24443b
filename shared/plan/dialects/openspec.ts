import type { Dialect } from './dialect';

/** A change's proposal and design record what was decided. Its work is in the boxes of `tasks.md`. */
export const openSpec: Dialect = {
  name: 'OpenSpec',
  recognises: ({ path, fileName }) =>
    /(?:^|\/)openspec\//.test(path) || /^(?:design|proposal)$/.test(fileName),
  isStrict: true,
};
