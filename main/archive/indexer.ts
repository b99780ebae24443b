import { PlandeckError } from '../../shared/errors';
import { JobThread } from '../threads/job-thread';
import type { ArchiveOptions } from './archive';
import type { Jobs, Progress } from './jobs';
import type { SharedJobs, SharedProgress } from './shared-jobs';

/** How long the worker stays after a job, for what is likely to follow: another question, or the next folder. */
const LINGER_MS: Partial<Record<keyof SharedJobs, number>> = { sync: 500, audit: 10_000, search: 60_000 };
/** Indexing reports its progress, so this bounds one step: a listing, or the reading that a first search needs. */
const LIMIT_MS = 120_000;
const STOPPED = 'The folder changed while its plans were being read.';

/** One run of the worker, and the folders that it holds, by number. */
interface Run {
  thread: JobThread<SharedJobs, SharedProgress>;
  listeners: Map<number, (progress: Progress) => void>;
}

let current: Run | undefined;
let lastNumber = 0;

function running(): Run {
  if (current?.thread.isRunning) return current;
  const listeners: Run['listeners'] = new Map();
  const thread = new JobThread<SharedJobs, SharedProgress>({
    entry: new URL(/* @vite-ignore */ './indexer.js', import.meta.url),
    name: 'The index',
    limitMs: LIMIT_MS,
    lingerMs: (job) => LINGER_MS[job] ?? 0,
    onProgress: ({ folder, progress }) => listeners.get(folder)?.(progress),
  });
  return (current = { thread: thread.start(), listeners });
}

/** One folder's share of the indexing worker. The worker ends itself once idle, which gives back all that it holds. */
export class Indexer {
  private readonly number = ++lastNumber;
  private readonly shared = running();

  constructor(options: ArchiveOptions, onProgress: (progress: Progress) => void) {
    this.shared.listeners.set(this.number, onProgress);
    // The job that follows reports a worker that cannot run.
    this.shared.thread.run('open', this.number, options).catch(() => {});
  }

  get isRunning(): boolean {
    return this.shared.thread.isRunning && this.shared.listeners.has(this.number);
  }

  async run<Name extends keyof Jobs>(
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (!this.isRunning) throw new PlandeckError('failed', STOPPED);
    return Reflect.apply(this.shared.thread.run, this.shared.thread, [name, this.number, ...args]);
  }

  /** The other folders' work goes on. */
  async stop(): Promise<void> {
    if (!this.isRunning) return;
    const { thread, listeners } = this.shared;
    listeners.delete(this.number);
    await (listeners.size === 0 ? thread.stop(STOPPED) : thread.run('close', this.number).catch(() => {}));
  }
}
