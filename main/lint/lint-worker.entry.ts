import { serveJobs } from '../threads/serve';
import type { LintJobs } from './in-worker';
import { sectionText } from './normalize';
import { ParsedText } from './parsed-text';

serveJobs<LintJobs>({
  review: async (plan) => (await import('./findings')).findingsOf(plan),
  sectionText: (plan, id, under) => sectionText(new ParsedText(plan.text, plan), id, under),
});
