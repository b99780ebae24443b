import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Review } from '../../shared/api/agent';
import { messageOf, PlandeckError } from '../../shared/errors';
import type { PlanFolder } from '../folder/types';
import type { PlanText } from './review';

/** A configuration can extend itself, or hold a pattern that never finishes. */
const LIMIT_SECONDS = 30;

export interface Job {
  plan: PlanText;
  /** Without one, the job is a review. */
  section?: { id: string; under: number | null };
}

export type JobReply = { value: unknown } | { error: string };

/** A thread for each job: they are rare, and markdownlint then holds no memory between them. */
async function run(
  folder: PlanFolder,
  path: string,
  text: string,
  section?: Job['section'],
): Promise<unknown> {
  await folder.resolve(path);
  const workerData: Job = {
    plan: { root: folder.root, path, text, contract: folder.contract().contract },
    section,
  };
  const worker = new Worker(new URL(/* @vite-ignore */ './lint-worker.js', import.meta.url), {
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
  const signal = AbortSignal.timeout(LIMIT_SECONDS * 1000);
  const [reply] = (await once(worker, 'message', { signal }).catch((error: unknown) => {
    const cause = signal.aborted ? `it took longer than ${LIMIT_SECONDS} seconds` : messageOf(error);
    return [{ error: `Cannot check ${path}: ${cause}.` }];
  })) as [JobReply];
  void worker.terminate();
  if ('error' in reply) throw new PlandeckError('failed', reply.error);
  return reply.value;
}

export function reviewInWorker(folder: PlanFolder, path: string, text: string): Promise<Review> {
  return run(folder, path, text) as Promise<Review>;
}

export async function sectionTextInWorker(
  folder: PlanFolder,
  path: string,
  id: string,
  under: number | null,
): Promise<string> {
  return run(folder, path, await folder.readText(path), { id, under }) as Promise<string>;
}
