import { CircleCheck } from 'lucide-react';
import { type ReactElement, useCallback } from 'react';
import type { CarriedTask } from '../../shared/api/archive';
import { localDay } from '../../shared/days';
import { plural } from '../../shared/plural';
import { QueryStatus } from '../archive/QueryStatus';
import rows from '../archive/rows.module.css';
import { useArchive, useIsIndexed } from '../archive/store';
import { useArchiveQuery } from '../archive/useArchiveQuery';
import { call } from '../bridge';
import { EmptyState, GroupHeading, Notice, Page } from '../ui';
import { CarriedRow } from './CarriedRow';

export function RolloverView(): ReactElement {
  const today = localDay();
  const { value, error } = useArchiveQuery(useCallback(() => call('archive.rollover', { today }), [today]));
  const isIndexed = useIsIndexed();
  const todaysPlan = useArchive(
    ({ plans }) => plans.find(({ date, conflictOf }) => date === today && !conflictOf)?.path ?? null,
  );
  const tasks = value ?? [];
  const leftBehind = tasks.filter(({ inToday }) => !inToday);
  const carried = tasks.filter(({ inToday }) => inToday);

  const group = (title: string, members: CarriedTask[]) =>
    members.length > 0 && (
      <section className={rows.group}>
        <GroupHeading count={members.length}>{title}</GroupHeading>
        {members.map((task) => (
          <CarriedRow key={`${task.path} ${task.id}`} task={task} today={today} todaysPlan={todaysPlan} />
        ))}
      </section>
    );

  return (
    <Page title="Rollover" subtitle={tasks.length > 0 && `${plural(tasks.length, 'task')} from earlier days`}>
      <QueryStatus error={error} />
      {leftBehind.length > 0 && !todaysPlan && (
        <div className={rows.group}>
          <Notice>
            There is no plan for today yet. Once your agent writes one, you can add these to it.
          </Notice>
        </div>
      )}
      {group('Left behind', leftBehind)}
      {group('Carried into today', carried)}
      {value?.length === 0 && isIndexed && (
        <EmptyState icon={CircleCheck} title="Nothing has rolled over">
          A task that an earlier day’s plan left open shows here, with its age, until you tick it.
        </EmptyState>
      )}
    </Page>
  );
}
