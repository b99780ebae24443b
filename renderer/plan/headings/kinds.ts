import type { Kind } from '../../../shared/contract/types';

export const KIND_LABELS: Record<Kind, string> = {
  decisions: 'Decisions',
  tasks: 'Tasks',
  drafts: 'Drafts',
  waiting: 'Waiting on',
  calendar: 'Schedule',
  completed: 'Completed',
  briefing: 'Briefing',
  other: 'Intentional catch-all',
};
