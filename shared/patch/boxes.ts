import type { Box } from '../plan/blocks/inline/box';
import type { Tick } from '../plan/candidates/tasks/words';
import type { Splice } from './types';

/**
 * The ways to tick or clear a box, best first. `beside` are nearby ticks in the wanted state, whose style is
 * copied.
 */
export function setBox(box: Box, ticked: boolean, beside: Tick[] = []): Splice[] {
  const used = beside.flatMap((tick) =>
    tick.form === 'box' && tick.box.bracketed === box.bracketed ? [tick.box.written] : [],
  );
  const isEmoji = /^[⬜◻🔲🔳]/u.test(box.written);
  const ballots = ticked ? [isEmoji ? '✅' : (used[0] ?? '☑'), '☑'] : [used[0] ?? '☐'];
  const brackets = ticked ? [used.length > 0 && used.every((mark) => mark === 'X') ? 'X' : 'x'] : [' '];
  return (box.bracketed ? brackets : ballots).map((text) => ({ start: box.start, end: box.end, text }));
}
