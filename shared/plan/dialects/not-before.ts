import { isDay } from '../../days';
import { NOT_BEFORE } from '../blocks/inline/stamp';
import type { Dialect } from './dialect';

/** Our own way to put a task off, for files that have no tool's. Any agent can read it, and any encoding can hold it. */
export const notBefore: Dialect = {
  name: 'Plandeck',
  tags(text) {
    const found = NOT_BEFORE.exec(text);
    if (!found?.[1] || !isDay(found[1])) return [];
    return [
      {
        kind: 'scheduled',
        value: found[1],
        start: found.index,
        end: found.index + found[0].length,
        isMark: true,
      },
    ];
  },
  dayField: (_, day) => ` (not before ${day})`,
};
