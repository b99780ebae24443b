import { Ban, CircleCheck, Plus, Sunrise } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { CarriedTask } from '../../../shared/api/items';
import { plural } from '../../../shared/plural';
import { useCanStartToday, useTodaysPath } from '../../base/store/days';
import { QueryStatus } from '../parts/QueryStatus';
import rows from '../parts/rows.module.css';
import { useIsIndexed } from '../../base/store/archive';
import { useToday } from '../../base/store/clock';
import { FoldedPiles, SelectAll } from '../triage/Pile';
import { SelectionBar } from '../triage/SelectionBar';
import { SnoozeDialog } from '../triage/SnoozeDialog';
import { useSelection } from '../triage/useSelection';
import { Button, EmptyState, GroupHeading, Notice, Page } from '../../base/ui';
import { CarriedRow } from './CarriedRow';
import { addToPlan, closeTasks } from './carry';
import { startToday } from '../../base/store/startToday';
import { useRollover } from './useRollover';

export function RolloverView(): ReactElement {
  const today = useToday();
  const { piles, isLoaded, error } = useRollover(today);
  const isIndexed = useIsIndexed();
  const [todaysPlan, canStart] = [useTodaysPath(), useCanStartToday()];
  const leftBehind = piles.fresh.filter(({ inToday }) => !inToday);
  const carried = piles.fresh.filter(({ inToday }) => inToday);
  const listed = [...leftBehind, ...carried, ...piles.stale, ...piles.aside];
  const selection = useSelection(listed);
  const toCarry = selection.rows.filter(({ inToday }) => !inToday);

  const render = (tasks: CarriedTask[]): ReactNode =>
    tasks.map((task) => (
      <CarriedRow key={`${task.path} ${task.id}`} {...{ task, today, todaysPlan, selection }} />
    ));
  const group = (title: string, tasks: CarriedTask[]): ReactNode =>
    tasks.length > 0 && (
      <section className={rows.group}>
        <GroupHeading count={tasks.length} actions={<SelectAll rows={tasks} selection={selection} />}>
          {title}
        </GroupHeading>
        {render(tasks)}
      </section>
    );
  const start = (
    <Button size="small" icon={Sunrise} onClick={() => startToday(toCarry.map(({ key }) => key))}>
      Start today’s plan…
    </Button>
  );
  const finishing = (work: () => unknown) => (): void => {
    work();
    selection.clear();
  };

  return (
    <Page
      title="Rollover"
      subtitle={piles.fresh.length > 0 && `${plural(piles.fresh.length, 'task')} from earlier days`}
    >
      <QueryStatus error={error} />
      {canStart && listed.length > 0 && (
        <div className={rows.group}>
          <Notice actions={start}>There is no plan for today yet.</Notice>
        </div>
      )}
      {group('Left behind', leftBehind)}
      {group('Carried into today', carried)}
      <FoldedPiles piles={piles} selection={selection} render={render} />
      {isLoaded && isIndexed && listed.length === 0 && (
        <EmptyState icon={CircleCheck} title="Nothing has rolled over">
          A task that an earlier day’s plan left open shows here, with its age, until you tick it.
        </EmptyState>
      )}
      <SelectionBar selection={selection}>
        {canStart && start}
        {todaysPlan && toCarry.length > 0 && (
          <Button size="small" icon={Plus} onClick={finishing(() => addToPlan(toCarry, todaysPlan))}>
            Add to today
          </Button>
        )}
        <Button size="small" icon={Ban} onClick={finishing(() => closeTasks(selection.rows, 'cancelled'))}>
          Cancel tasks
        </Button>
      </SelectionBar>
      <SnoozeDialog />
    </Page>
  );
}
