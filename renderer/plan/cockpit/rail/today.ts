import type { Rich, RichElement } from '../../../../shared/plan/rich';
import type { Section } from '../../../../shared/plan/types';
import { elementsIn } from '../../../base/rich/elements';

export type When = NonNullable<RichElement['when']>;

function timesIn(nodes: Rich[]): When[] {
  return elementsIn(nodes).flatMap(({ when, children }) => (when ? [when] : timesIn(children)));
}

/**
 * The times of the plan's own day. A schedule may run over several sections, such as Morning and
 * Afternoon; one whose clock starts again is taken to be another day's.
 */
export function timesOfTheDay(sections: Section[]): When[] {
  const day: When[] = [];
  for (const { content } of sections.filter(({ kind }) => kind === 'calendar')) {
    const times = timesIn(content);
    if ((times[0]?.start ?? Infinity) < (day.at(-1)?.start ?? 0)) break;
    day.push(...times);
  }
  return day;
}
