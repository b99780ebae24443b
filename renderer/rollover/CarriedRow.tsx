import { Check, Plus } from 'lucide-react';
import { type MouseEvent, type ReactElement, useState } from 'react';
import type { CarriedTask } from '../../shared/api/archive';
import type { Intent } from '../../shared/patch/types';
import { plural } from '../../shared/plural';
import { nameDay } from '../archive/formatDay';
import rows from '../archive/rows.module.css';
import { stopProps } from '../keys/stops';
import { act, showPlan } from '../store';
import { Badge, Button, classes } from '../ui';
import styles from './CarriedRow.module.css';

const STALE_AFTER_DAYS = 7;

interface CarriedRowProps {
  task: CarriedTask;
  today: string;
  todaysPlan: string | null;
}

export function CarriedRow({ task, today, todaysPlan }: CarriedRowProps): ReactElement {
  const { id, text, markdown, path, line, firstSeen, lastSeen, age, days, inToday } = task;
  // The row leaves with the next answer from the index. Until then a second press must not add the task twice.
  const [settled, setSettled] = useState<CarriedTask | null>(null);

  const write = (intent: Intent, to: string) => async (event: MouseEvent) => {
    event.stopPropagation();
    if (settled === task) return;
    setSettled(task);
    if (!(await act(intent, to))) setSettled(null);
  };

  const day = (date: string) => nameDay(date, today).replace('Yesterday', 'yesterday');
  const history =
    days === 1
      ? `Listed once, ${day(firstSeen)}`
      : `Listed on ${days} days, ${inToday ? `since ${day(firstSeen)}` : `${day(firstSeen)} to ${day(lastSeen)}`}`;
  return (
    <div
      {...stopProps}
      className={classes(rows.row, styles.row)}
      role="group"
      aria-label={text}
      data-open={settled === task ? undefined : ''}
      onClick={() => void showPlan(path, { itemId: id, line })}
    >
      <span className={styles.age}>
        <Badge tone={age >= STALE_AFTER_DAYS ? 'warning' : 'neutral'}>{plural(age, 'day')}</Badge>
      </span>
      <div className={rows.body}>
        <button type="button" className={styles.text} dir="auto">
          {text}
        </button>
        <div className={rows.meta}>{history}</div>
      </div>
      <div className={styles.actions}>
        {!inToday && todaysPlan && (
          <Button
            size="small"
            icon={Plus}
            hotkey="a"
            onClick={write({ type: 'add', text: markdown }, todaysPlan)}
          >
            Add to today
          </Button>
        )}
        <Button
          size="small"
          variant="ghost"
          icon={Check}
          hotkey="x"
          onClick={write({ type: 'done', id }, path)}
        >
          Mark done
        </Button>
      </div>
    </div>
  );
}
