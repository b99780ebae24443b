import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../shared/errors';
import type { IndexerMessage, IndexerRequest } from './indexer';
import { createJobs } from './jobs';

const send = (message: IndexerMessage): void => parentPort?.postMessage(message);
const jobs = createJobs(workerData, (progress) => send({ progress }));

parentPort?.on('message', async ({ id, name, args }: IndexerRequest) => {
  try {
    send({ id, value: await Reflect.apply(jobs[name], null, args) });
  } catch (error) {
    send({ id, error: messageOf(error) });
  }
});
