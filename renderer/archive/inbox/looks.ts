import { CircleHelp, Hourglass, ListTodo, type LucideIcon, Send } from 'lucide-react';
import type { RowType } from '../../../shared/api/items';
import { addDays } from '../../../shared/days';
import { isSnoozed } from '../../../shared/set-aside';
import { formatDay, nameDay } from '../../base/ui/formatDay';
import type { Entry } from './entries';

export const TYPE_LOOKS: Record<RowType, { name: string; icon: LucideIcon }> = {
  decision: { name: 'Decision', icon: CircleHelp },
  draft: { name: 'Draft', icon: Send },
  task: { name: 'Task', icon: ListTodo },
  waiting: { name: 'Waiting on', icon: Hourglass },
};

/** A row's words in two parts: what it is, and the detail that is drawn more quietly. */
export function partsOf({ type, text }: Pick<Entry, 'type' | 'text'>): [lead: string, detail: string] {
  // A question's number means something only in its own plan.
  if (type === 'decision') return [text.replace(/^\d+[.)] /, ''), ''];
  const at = text.search(type === 'draft' ? /: | · / : / [—–·] /);
  return at > 0 ? [text.slice(0, at), text.slice(at)] : [text, ''];
}

/** The day on which a row that was put off comes back, as "Tomorrow", "Friday" or "Apr 29". */
export function returnOf({ until, startsOn, firstSeen }: Entry, today: string): string | null {
  const day = [isSnoozed(until) ? until : undefined, startsOn, firstSeen].filter(Boolean).sort().at(-1);
  if (!day || day <= today) return null;
  if (day === addDays(today, 1)) return 'Tomorrow';
  return day < addDays(today, 7) ? formatDay(day, 'weekday') : nameDay(day, today);
}
