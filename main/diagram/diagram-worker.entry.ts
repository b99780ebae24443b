import { serveJobs } from '../threads/serve';
import { drawDiagram } from './draw';
import type { DiagramJobs } from './in-worker';

serveJobs<DiagramJobs>({ draw: drawDiagram });
