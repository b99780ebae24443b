import type { ReactElement } from 'react';
import { DAILY, type PlanSummary } from '../../../shared/api/archive';
import { plural } from '../../../shared/plural';
import { openCountOf } from '../../base/store/days';
import { formatDay } from '../../base/ui/formatDay';
import { showPlan } from '../../base/store';
import { classes } from '../../base/ui';
import styles from './MonthCalendar.module.css';

interface DayProps {
  day: string;
  plans: PlanSummary[];
  isToday: boolean;
  /** The one day that Tab stops at. */
  isCursor: boolean;
}

export function Day({ day, plans, isToday, isCursor }: DayProps): ReactElement {
  const first = plans.find(({ series }) => series === DAILY) ?? plans[0];
  const open = plans.reduce((sum, plan) => sum + (plan.conflictOf ? 0 : openCountOf(plan)), 0);
  const holds = first ? plural(plans.length, 'plan') + (open > 0 ? `, ${open} open` : '') : 'no plan';
  const label = `${formatDay(day, 'full')}: ${holds}`;
  return (
    <button
      type="button"
      className={classes(styles.day, first && styles.planned)}
      tabIndex={isCursor ? 0 : -1}
      title={label}
      aria-label={label}
      aria-current={isToday ? 'date' : undefined}
      aria-disabled={!first}
      onClick={() => first && void showPlan(first.path)}
    >
      {Number(day.slice(8))}
      {first && (open > 0 ? <span className={styles.count}>{open}</span> : <span className={styles.dot} />)}
    </button>
  );
}
