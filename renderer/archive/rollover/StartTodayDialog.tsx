import { type ReactElement, useState } from 'react';
import type { CarriedTask } from '../../../shared/api/items';
import { plural } from '../../../shared/plural';
import { QueryStatus } from '../parts/QueryStatus';
import { call } from '../../base/bridge';
import { reportError, showPlan } from '../../base/store';
import { useToday } from '../../base/store/clock';
import { Button, Dialog, toast } from '../../base/ui';
import { addToPlan } from './carry';
import styles from './StartTodayDialog.module.css';
import { useRollover } from './useRollover';

/** With no task `chosen`, it offers those that the latest plan left open. */
export function StartTodayDialog({
  chosen,
  onClose,
}: {
  chosen: string[];
  onClose: () => void;
}): ReactElement {
  const today = useToday();
  const { piles, isLoaded, error } = useRollover(today);
  const [changes, setChanges] = useState<Record<string, boolean>>({});
  const [isStarting, setStarting] = useState(false);
  const isAsked = ({ key }: CarriedTask): boolean => chosen.includes(key);
  const offered = [...piles.fresh, ...[...piles.stale, ...piles.aside].filter(isAsked)];
  const isTaken = (task: CarriedTask): boolean =>
    changes[task.key] ?? (chosen.length > 0 ? isAsked(task) : task.idle === 0);
  const taken = offered.filter(isTaken);

  async function start(): Promise<void> {
    setStarting(true);
    try {
      const { path, isNew } = await call('workspace.startToday', { today });
      if (isNew && taken.length > 0) await addToPlan(taken, path);
      else
        toast(
          isNew ? `Started ${path}` : 'Today’s plan has just arrived, so nothing was written. This is it.',
        );
      onClose();
      await showPlan(path);
    } catch (cause) {
      reportError(cause);
      setStarting(false);
    }
  }

  return (
    <Dialog
      title="Start today’s plan"
      description="It is named and placed like your other daily plans, so your agent will find it."
      onClose={onClose}
      footer={
        <Button
          variant="primary"
          autoFocus
          aria-disabled={isStarting}
          onClick={() => !isStarting && (isLoaded || error) && start()}
        >
          {taken.length > 0 ? `Start with ${plural(taken.length, 'task')}` : 'Start empty'}
        </Button>
      }
    >
      <QueryStatus error={error} />
      {offered.length > 0 && (
        <div className={styles.tasks} role="group" aria-label="Tasks to carry">
          {offered.map((task) => (
            <label key={`${task.path} ${task.id}`}>
              <input
                type="checkbox"
                checked={isTaken(task)}
                onChange={({ target }) => setChanges({ ...changes, [task.key]: target.checked })}
              />
              <span dir="auto">{task.text}</span>
              <small>{plural(task.age, 'day')}</small>
            </label>
          ))}
        </div>
      )}
    </Dialog>
  );
}
