import { type ReactElement, useCallback, useState } from 'react';
import { plural } from '../../../shared/plural';
import { useQuery } from '../parts/useArchiveQuery';
import { nameOfPath } from '../../base/store/app';
import { useArchive } from '../../base/store/archive';
import type { NewDay } from '../../base/store/startToday';
import { QueryStatus } from '../parts/QueryStatus';
import { call } from '../../base/bridge';
import { openFolderRoot } from '../../base/bridge/folders';
import { reportError, showPlan } from '../../base/store';
import { useToday } from '../../base/store/clock';
import { Button, Dialog, toast } from '../../base/ui';
import { addToPlan, isLeftBehind } from './carry';
import { entriesOf, type Entry, isDue } from './entries';
import styles from './StartTodayDialog.module.css';

/** With no task `chosen`, it offers those that the latest plan left open. */
export function StartTodayDialog({
  chosen,
  folder = openFolderRoot(),
  onClose,
}: NewDay & { onClose: () => void }): ReactElement {
  const today = useToday();
  const ask = useCallback(() => call('items.inbox', { today, withDismissed: true }), [today]);
  const version = useArchive(({ itemsVersion }) => itemsVersion);
  const { value: rows, error } = useQuery(ask, version);
  const [changes, setChanges] = useState<Record<string, boolean>>({});
  const [isStarting, setStarting] = useState(false);
  const isAsked = ({ key }: Entry): boolean => chosen.includes(key);
  const offered = entriesOf(rows ?? []).filter(
    (entry) => entry.folder === folder && isLeftBehind(entry, today) && (isDue(entry) || isAsked(entry)),
  );
  const isTaken = (task: Entry): boolean =>
    changes[task.key] ?? (chosen.length > 0 ? isAsked(task) : task.idle === 0);
  const taken = offered.filter(isTaken);

  async function start(): Promise<void> {
    setStarting(true);
    try {
      const { path, isNew } = await call('workspace.startToday', { today }, folder);
      if (isNew && taken.length > 0) await addToPlan(taken, path);
      else
        toast(
          isNew
            ? `Started ${nameOfPath(path)}`
            : 'Today’s plan has just arrived, so nothing was written. This is it.',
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
          onClick={() => !isStarting && (rows || error) && start()}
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
