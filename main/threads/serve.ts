import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/errors';
import type { FromThread, JobTable, ToThread } from './messages';

const send = (message: FromThread): void => parentPort?.postMessage(message);

/** Tells the thread's owner how far a job has come. This also restarts the time limit. */
export function reportProgress(progress: unknown): void {
  send({ type: 'progress', progress });
}

/** Answers a `JobThread` from inside its worker. */
export function serveJobs<Jobs extends JobTable<Jobs>>(jobs: Jobs, describe = messageOf): void {
  parentPort?.on('message', async ({ id, name, args }: ToThread) => {
    try {
      send({ type: 'value', id, value: await Reflect.apply(jobs[name as keyof Jobs], jobs, args) });
    } catch (error) {
      send({ type: 'error', id, message: describe(error) });
    }
  });
  send({ type: 'loaded' });
}
