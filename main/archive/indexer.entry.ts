import { workerData } from 'node:worker_threads';
import { reportProgress, serveJobs } from '../threads/serve';
import { createJobs } from './jobs';

serveJobs(createJobs(workerData, reportProgress));
