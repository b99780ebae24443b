import {
  CalendarCheck,
  CalendarClock,
  CalendarDays,
  CalendarPlus,
  CalendarX,
  Flag,
  Play,
  Repeat,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { addDays } from '../../../shared/days';
import type { Tag } from '../../../shared/plan/types';
import { formatDay, nameDay } from '../../base/ui/formatDay';
import { useToday } from '../../base/store/clock';
import { Badge } from '../../base/ui';

const CHIPS: Record<Tag['kind'], { lead: string; icon?: LucideIcon }> = {
  due: { lead: 'Due', icon: CalendarDays },
  scheduled: { lead: 'Scheduled', icon: CalendarClock },
  start: { lead: 'Starts', icon: Play },
  created: { lead: 'Created', icon: CalendarPlus },
  done: { lead: 'Done', icon: CalendarCheck },
  cancelled: { lead: 'Cancelled', icon: CalendarX },
  priority: { lead: 'Priority', icon: Flag },
  repeats: { lead: 'Repeats', icon: Repeat },
  optional: { lead: 'Optional' },
};

function dayInSentence(day: string, today: string): string {
  if (day === addDays(today, 1)) return 'tomorrow';
  return day === today || day === addDays(today, -1)
    ? nameDay(day, today).toLowerCase()
    : nameDay(day, today);
}

/** A date, a priority or the like, which the reader has taken out of the task's title. */
export function TagChip({ tag: { kind, value }, isOpen }: { tag: Tag; isOpen: boolean }): ReactElement {
  const today = useToday();
  const { lead, icon } = CHIPS[kind];
  const isDay = /^\d{4}-/.test(value) && !Number.isNaN(Date.parse(value));
  const isDue = isOpen && kind === 'due' && value <= today;
  const isOverdue = isDue && value < today;
  return (
    <Badge
      icon={icon}
      tone={isOverdue ? 'danger' : isDue ? 'warning' : 'neutral'}
      title={isDay ? formatDay(value, 'full') : undefined}
    >
      {isOverdue ? 'Overdue:' : lead} {isDay ? dayInSentence(value, today) : value}
    </Badge>
  );
}
