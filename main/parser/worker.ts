import { parentPort } from 'node:worker_threads';
import { runJob } from './jobs';
import { causeOf } from './limits';
import type { JobReply, JobRequest } from './types';

const reply = (message: JobReply): void => parentPort?.postMessage(message);

parentPort?.on('message', (request: JobRequest) => {
  try {
    reply({ json: JSON.stringify(runJob(request)) });
  } catch (error) {
    reply({ error: causeOf(error) });
  }
});

// Says that it has loaded, so that starting up does not count against the first job's time.
reply({ json: 'null' });
