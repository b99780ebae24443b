import type { Language } from './language';
import { de } from './languages/de';
import { en } from './languages/en/index';
import { es } from './languages/es';
import { fr } from './languages/fr';
import { ja } from './languages/ja';
import { ko } from './languages/ko';
import { pt } from './languages/pt';
import { zh } from './languages/zh';
import type { Kind, Markers } from './types';

export interface Manifest {
  version: number;
  /** The heading that agents are asked to write for each kind. */
  canonical: Record<Exclude<Kind, 'other'>, string>;
  markers: Markers;
  /** By language, then kind. Those under `other` are intentional catch-alls. */
  vocabulary: Record<string, Language['headings']>;
}

export const LANGUAGES: Record<string, Language> = { en, es, pt, fr, de, ja, zh, ko };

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
  vocabulary: Object.fromEntries(Object.entries(LANGUAGES).map(([code, { headings }]) => [code, headings])),
};
