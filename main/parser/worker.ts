import { parentPort } from 'node:worker_threads';
import { runJob } from './jobs';
import { causeOf } from './limits';
import { LOADED, type JobReply, type JobRequest } from './types';

const reply = (message: JobReply): void => parentPort?.postMessage(message);

parentPort?.on('message', (request: JobRequest) => {
  try {
    reply({ json: JSON.stringify(runJob(request)) });
  } catch (error) {
    reply({ error: causeOf(error) });
  }
});

parentPort?.postMessage(LOADED);
