import { Fragment, type ReactElement } from 'react';
import { RichText } from '../../../base/rich/RichText';
import { useLastPassed, useToday } from '../../../base/store/clock';
import { usePlan } from '../../../base/store/plan';
import type { RailRow } from './rows';
import { RowText } from './RowText';
import styles from './Timeline.module.css';
import { timesOfTheDay, type When } from './today';

const NOW_LINE = <li className={styles.now}>Now</li>;

function phaseOf({ start, end }: When, now: number): 'ahead' | 'current' | 'past' {
  if (now < start) return 'ahead';
  return now < (end ?? start) ? 'current' : 'past';
}

/** One list of a schedule. In today's plan, one of the lists holds the "now" line. */
export function Timeline({ rows }: { rows: RailRow[] }): ReactElement {
  const today = useToday();
  const sections = usePlan(({ document }) =>
    document?.plan?.date === today ? document.plan.sections : null,
  );
  const times = timesOfTheDay(sections ?? []);
  const now = useLastPassed(times.flatMap(({ start, end }) => [start, end ?? start]));
  const next = times.find(({ start }) => now < start);

  return (
    <ol className={styles.timeline}>
      {rows.map((row, index) => {
        const phase = row.when && times.includes(row.when) ? phaseOf(row.when, now) : undefined;
        return (
          <Fragment key={index}>
            {phase && row.when === next && NOW_LINE}
            <li
              className={styles.entry}
              data-phase={phase}
              aria-current={phase === 'current' ? 'time' : undefined}
            >
              <div className={styles.time}>
                <RichText nodes={row.time} inline />
              </div>
              <RowText row={row} />
            </li>
            {phase && !next && row.when === times.at(-1) && NOW_LINE}
          </Fragment>
        );
      })}
    </ol>
  );
}
