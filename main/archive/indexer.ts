import { JobThread } from '../threads/job-thread';
import type { ArchiveOptions } from './archive';
import type { Jobs, Progress } from './jobs';

/** How long the worker stays after a job, for the question that is likely to follow it. */
const LINGER_MS: Partial<Record<keyof Jobs, number>> = { audit: 10_000, search: 60_000 };
/** Indexing reports its progress, so this bounds one step: a listing, or the reading that a first search needs. */
const LIMIT_MS = 120_000;

/** The indexing worker. It ends itself once idle, which gives back all that it holds. */
export class Indexer extends JobThread<Jobs, Progress> {
  constructor(options: ArchiveOptions, onProgress: (progress: Progress) => void) {
    super({
      entry: new URL(/* @vite-ignore */ './indexer.js', import.meta.url),
      name: 'The index',
      workerData: options,
      limitMs: LIMIT_MS,
      lingerMs: (job) => LINGER_MS[job] ?? 0,
      onProgress,
    });
  }

  override stop(reason = 'The folder changed while its plans were being read.'): Promise<void> {
    return super.stop(reason);
  }
}
