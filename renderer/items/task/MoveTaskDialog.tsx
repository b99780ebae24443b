import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { adjacentPlanOf, todaysPlan } from '../../base/store/days';
import { useArchive } from '../../base/store/archive';
import { planLabel } from '../../base/ui/planName';
import { useToday } from '../../base/store/clock';
import { usePlan } from '../../base/store/plan';
import { closeDialog } from '../../base/store/view';
import { Button, Dialog, Input, Notice, Select } from '../../base/ui';
import { formatDay } from '../../base/ui/formatDay';
import { dayAfter } from '../later/typedDay';
import styles from './AddTaskDialog.module.css';
import { savedTask } from './commands';
import { moveToPlan } from './moveToPlan';

const MOST_OFFERED = 60;

export function MoveTaskDialog({ id }: { id: string }): ReactElement {
  const formId = useId();
  const today = useToday();
  const archive = useArchive();
  const from = usePlan(({ saved }) => saved)?.path ?? '';
  const found = savedTask(id);
  const days = archive.daily.length > 1 ? archive.daily : archive.plans;
  const plans = days.filter(({ path, conflictOf }) => path !== from && !conflictOf).slice(0, MOST_OFFERED);
  const [chosen, setChosen] = useState<string>();
  const likely = [todaysPlan(archive, today), adjacentPlanOf(archive, from, -1), plans[0]];
  const path = chosen ?? likely.find((plan) => plan && plans.includes(plan))?.path;
  const [words, setWords] = useState('');
  const day = dayAfter(today, words);
  const to = words.trim() ? day && { day } : path && { path };

  function move(event: FormEvent): void {
    event.preventDefault();
    if (!found || !to) return;
    closeDialog();
    void moveToPlan(found.task, from, to);
  }

  return (
    <Dialog
      title="Move to another day"
      description={
        found && `“${found.task.text}” joins that plan’s main list, with all that stands under it.`
      }
      onClose={closeDialog}
      footer={
        <Button type="submit" form={formId} variant="primary" disabled={!found || !to}>
          Move task
        </Button>
      }
    >
      <form id={formId} className={styles.form} onSubmit={move}>
        {!found && <Notice tone="warning">That task is no longer in the plan.</Notice>}
        {path && (
          <Select
            autoFocus
            aria-label="Plan"
            value={path}
            disabled={words.trim() !== ''}
            onChange={(event) => setChosen(event.target.value)}
            onKeyDown={(event) => event.key === 'Enter' && move(event)}
          >
            {plans.map((plan) => (
              <option key={plan.path} value={plan.path}>
                {plan.date === today ? 'Today' : planLabel(plan, today).name} · {plan.path}
              </option>
            ))}
          </Select>
        )}
        <Input
          autoFocus={!path}
          aria-label="A day to come"
          placeholder={`${path ? 'Or a' : 'A'} day to come, such as “fri” or “3 Jan”`}
          value={words}
          onChange={(event) => setWords(event.target.value)}
        />
        {words.trim() !== '' && (
          <p role="status">{day ? formatDay(day, 'full') : 'That is no day to come.'}</p>
        )}
      </form>
    </Dialog>
  );
}
