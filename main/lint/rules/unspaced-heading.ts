import { atLevel } from '../levels';
import type { PlanRule } from './types';

/** MD018 would also make headings of `#channel`, `#tag` and `#850`. */
export const unspacedHeading: PlanRule = {
  names: ['PD006', 'unspaced-heading'],
  description: 'A heading should have a space after its hashes',
  check: ({ outline: { headings, lines } }) =>
    headings
      .filter(({ style }) => style === 'unspaced')
      .map((heading) => ({
        line: heading.from + 1,
        detail: `Write it as ${'#'.repeat(heading.level)} ${heading.text}`,
        fix: [atLevel(lines, heading, heading.level)],
      })),
};
