import { serveJobs } from '../threads/serve';
import { runJob } from './jobs';
import { causeOf } from './limits';
import type { ThreadJobs } from './types';

serveJobs<ThreadJobs>({ toJson: (request) => JSON.stringify(runJob(request)) }, causeOf);
