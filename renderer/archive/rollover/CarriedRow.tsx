import { Ban, Check, Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { CarriedTask } from '../../../shared/api/items';
import { STALE_AFTER_DAYS } from '../../../shared/set-aside';
import { plural } from '../../../shared/plural';
import { nameDay } from '../../base/ui/formatDay';
import { stopProps } from '../../base/keys/stops';
import { showPlan } from '../../base/store';
import { LookAlikeNote } from '../../items/elsewhere/ElsewhereNote';
import { TriageRow } from '../triage/TriageRow';
import type { Selection } from '../triage/useSelection';
import { Badge, Button } from '../../base/ui';
import styles from './CarriedRow.module.css';
import { addToPlan, closeTasks } from './carry';

interface CarriedRowProps {
  task: CarriedTask;
  today: string;
  todaysPlan: string | undefined;
  selection: Selection<CarriedTask>;
}

function historyOf({ firstSeen, lastSeen, days, inToday, parent }: CarriedTask, today: string): string {
  const day = (date: string): string => nameDay(date, today).replace('Yesterday', 'yesterday');
  const span = inToday ? `since ${day(firstSeen)}` : `${day(firstSeen)} to ${day(lastSeen)}`;
  const listed = days === 1 ? `Listed once, ${day(firstSeen)}` : `Listed on ${days} days, ${span}`;
  return parent ? `${listed}, under “${parent}”` : listed;
}

export function CarriedRow({ task, today, todaysPlan, selection }: CarriedRowProps): ReactElement {
  const { id, text, path, line, age, inToday } = task;
  // The row leaves with the next answer from the index. Until then a second press must not add the task twice.
  const [settled, setSettled] = useState<CarriedTask | null>(null);

  const write = (work: (tasks: CarriedTask[]) => Promise<boolean>) => async (): Promise<void> => {
    if (settled === task) return;
    setSettled(task);
    if (!(await work([task]))) setSettled(null);
  };

  const actions = (
    <>
      {!inToday && todaysPlan && (
        <Button
          size="small"
          variant="ghost"
          icon={Plus}
          hotkey="a"
          onClick={write((one) => addToPlan(one, todaysPlan))}
        >
          Add to today
        </Button>
      )}
      <Button
        size="small"
        icon={Check}
        label="Mark done"
        hotkey="x"
        onClick={write((one) => closeTasks(one, 'done'))}
      />
      <Button
        size="small"
        icon={Ban}
        label="Cancel the task"
        hotkey="c"
        onClick={write((one) => closeTasks(one, 'cancelled'))}
      />
    </>
  );
  return (
    <TriageRow row={task} selection={selection} remark={historyOf(task, today)} actions={actions}>
      <div
        {...stopProps}
        className={styles.row}
        role="group"
        aria-label={text}
        data-open={settled === task ? undefined : ''}
        onClick={() => void showPlan(path, { itemId: id, line })}
      >
        <button type="button" className={styles.text} dir="auto" title={path}>
          {text}
        </button>
        <Badge tone={age >= STALE_AFTER_DAYS ? 'warning' : 'neutral'}>{plural(age, 'day')}</Badge>
      </div>
      {task.lookAlike && <LookAlikeNote place={task} other={task.lookAlike} />}
    </TriageRow>
  );
}
