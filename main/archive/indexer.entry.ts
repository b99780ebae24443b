import { reportProgress, serveJobs } from '../threads/serve';
import { createSharedJobs } from './shared-jobs';

serveJobs(createSharedJobs(reportProgress));
