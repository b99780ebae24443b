import {
  CalendarClock,
  CircleHelp,
  Hourglass,
  ListChecks,
  Send,
  Trophy,
  type LucideIcon,
} from 'lucide-react';
import type { Kind } from '../../../shared/contract/types';

export const ZONES: Record<Exclude<Kind, 'briefing' | 'other'>, { name: string; icon: LucideIcon }> = {
  decisions: { name: 'Needs you', icon: CircleHelp },
  tasks: { name: 'Tasks', icon: ListChecks },
  drafts: { name: 'Drafts', icon: Send },
  calendar: { name: 'Schedule', icon: CalendarClock },
  waiting: { name: 'Waiting on', icon: Hourglass },
  completed: { name: 'Wins', icon: Trophy },
};
