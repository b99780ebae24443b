import type { Review } from '../../shared/api/agent';
import type { PlanFolder } from '../folder/types';
import { JobThread } from '../threads/job-thread';
import type { PlanText } from './findings';

export interface LintJobs {
  review(plan: PlanText): Promise<Review>;
  sectionText(plan: PlanText, id: string, under: number | null): string;
}

/** Each job gets a thread of its own: jobs are rare, and markdownlint then holds no memory between them. */
function threadFor(path: string): JobThread<LintJobs> {
  return new JobThread({
    entry: new URL(/* @vite-ignore */ './lint-worker.js', import.meta.url),
    name: `The check of ${path}`,
    // A configuration can extend itself, or hold a pattern that never finishes.
    limitMs: 30_000,
    lingerMs: () => 0,
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
}

async function planText(folder: PlanFolder, path: string, text: string): Promise<PlanText> {
  await folder.resolve(path);
  return { root: folder.root, path, text, contract: folder.contract().contract };
}

export async function reviewInWorker(folder: PlanFolder, path: string, text: string): Promise<Review> {
  return threadFor(path).run('review', await planText(folder, path, text));
}

export async function sectionTextInWorker(
  folder: PlanFolder,
  path: string,
  id: string,
  under: number | null,
): Promise<string> {
  const plan = await planText(folder, path, await folder.readText(path));
  return threadFor(path).run('sectionText', plan, id, under);
}
