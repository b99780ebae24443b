import type { ReactElement } from 'react';
import { daysBetween } from '../../../../shared/days';
import { isElement } from '../../../../shared/plan/rich';
import { plural } from '../../../../shared/plural';
import { useToday } from '../../../base/store/clock';
import { usePlan } from '../../../base/store/plan';
import { Badge } from '../../../base/ui';
import styles from './Entries.module.css';
import type { RailRow } from './rows';
import { RowText } from './RowText';

const OVERDUE_DAYS = 5;

export function WaitingList({ rows }: { rows: RailRow[] }): ReactElement {
  return (
    <ul className={styles.waiting}>
      {rows.map((row, index) => (
        <li key={index}>
          {row.since && !isElement(row.lead[0], 'del') && <Age since={row.since} />}
          <RowText row={row} />
        </li>
      ))}
    </ul>
  );
}

/** Counted to the plan's own day, so that an old plan reads as it did then. */
function Age({ since }: { since: string }): ReactElement | null {
  const today = useToday();
  const planDate = usePlan(({ document }) => document?.plan?.date);
  const days = daysBetween(since, planDate ?? today);
  if (days < 0) return null;
  return (
    <span className={styles.age}>
      <Badge tone={days >= OVERDUE_DAYS ? 'warning' : 'neutral'} title={`Waiting since ${since}`}>
        {days === 0 ? 'today' : plural(days, 'day')}
      </Badge>
    </span>
  );
}
