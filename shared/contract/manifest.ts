import type { Language } from './language';
import { LANGUAGES } from './languages.data';
import type { Kind, Markers } from './types';

export interface Manifest {
  version: number;
  /** The heading that agents are asked to write for each kind. */
  canonical: Record<Exclude<Kind, 'other'>, string>;
  markers: Markers;
  /** By language, then kind. Those under `other` are intentional catch-alls. */
  vocabulary: Record<string, Language['headings']>;
}

export { LANGUAGES };

export const MANIFEST: Manifest = {
  version: 1,
  canonical: {
    decisions: 'Decisions needed',
    tasks: 'Tasks',
    drafts: 'Drafts',
    waiting: 'Waiting on',
    calendar: 'Schedule',
    completed: 'Completed',
    briefing: 'Things to know',
  },
  markers: { done: 'DONE', decided: 'Decided', sent: 'Sent', skipped: 'Skipped' },
  get vocabulary() {
    return Object.fromEntries(Object.entries(LANGUAGES).map(([code, { headings }]) => [code, headings]));
  },
};
