import type { ReactElement } from 'react';
import { RichText } from '../rich/RichText';
import { useLastPassed, useToday } from '../store/clock';
import { usePlan } from '../store/plan';
import type { Row } from './rows';
import { RowText } from './RowText';
import styles from './Timeline.module.css';

export function Timeline({ rows }: { rows: Row[] }): ReactElement {
  const today = useToday();
  const isToday = usePlan(({ document }) => document?.plan?.date === today);
  const minutes = rows.flatMap(({ when }) => (when ? [when.start, when.end ?? when.start] : []));
  const now = useLastPassed(isToday ? minutes : []);

  const phases = rows.map(({ when }) => {
    if (!isToday || !when) return undefined;
    if (now < when.start) return 'ahead';
    return now < (when.end ?? when.start) ? 'current' : 'past';
  });
  const next = phases.includes('ahead') ? phases.indexOf('ahead') : rows.length;
  const entries = rows.map((row, index) => (
    <li
      key={index}
      className={styles.entry}
      data-phase={phases[index]}
      aria-current={phases[index] === 'current' ? 'time' : undefined}
    >
      <div className={styles.time}>
        <RichText nodes={row.time} inline />
      </div>
      <RowText row={row} />
    </li>
  ));
  const nowLine = (
    <li key="now" className={styles.now}>
      Now
    </li>
  );
  return <ol className={styles.timeline}>{isToday ? entries.toSpliced(next, 0, nowLine) : entries}</ol>;
}
