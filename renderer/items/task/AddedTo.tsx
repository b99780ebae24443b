import type { ReactElement } from 'react';
import { useTodaysPath } from '../../base/store/days';
import { nameDay } from '../../base/ui/formatDay';
import { useArchive } from '../../base/store/archive';
import { useToday } from '../../base/store/clock';
import { loadPlan } from '../../base/store/plan';
import { Button, Notice } from '../../base/ui';

/** Says so when a new task would join the plan of another day. */
export function AddedTo({ path, date }: { path: string; date: string | null }): ReactElement | null {
  const today = useToday();
  const isListed = useArchive(({ loaded }) => loaded);
  const todays = useTodaysPath();
  if (date === null || date === today || path === todays) return null;
  const action = todays && (
    <Button size="small" onClick={() => loadPlan(todays)}>
      Use today’s plan
    </Button>
  );
  return (
    <Notice tone="warning" actions={action}>
      {isListed && !todays && 'There is no plan for today yet. '}
      This task will go into {path}, the plan of {nameDay(date, today).replace('Yesterday', 'yesterday')}.
    </Notice>
  );
}
