import type { Dialect } from './dialect';

const DATED = /^\d{4}-\d\d-\d\d/;

/**
 * The Synthesis tool's daily plans, with "Deep 1" headings for tasks and labelled lines that close an item.
 */
export const synthesis: Dialect = {
  name: 'Synthesis',
  headsTask: (label) => /^\W*Deep \d+ [—–-] /.test(label),
  closes({ label, value }) {
    if (label === 'Resolved' && DATED.test(value)) return 'finished';
    const isReleased = label === 'Released' && DATED.test(value);
    return isReleased || (label === 'Decays' && value.startsWith('~~')) ? 'dropped' : null;
  },
};
