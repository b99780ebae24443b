import { PlandeckError } from '../../shared/errors';
import { JobThread } from '../threads/job-thread';
import type { ArchiveOptions } from './archive';
import type { IndexJobs, Progress } from './jobs';
import type { SharedJobs, SharedProgress } from './shared-jobs';

/** How long the worker stays alive after each job, since another query or folder is likely to follow. */
const LINGER_MS: Partial<Record<keyof SharedJobs, number>> = { sync: 500, audit: 10_000, search: 60_000 };
/** The time limit for one step, such as a listing or a first search. Each progress report starts it again. */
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

/** One folder's handle on the shared index worker. The worker exits when idle, which frees its memory. */
export class Indexer {
  private readonly number = ++lastNumber;
  private readonly shared = running();

  constructor(options: ArchiveOptions, onProgress: (progress: Progress) => void) {
    this.shared.listeners.set(this.number, onProgress);
    // If the worker cannot run, the next job reports it.
    this.shared.thread.run('open', this.number, options).catch(() => {});
  }

  get isRunning(): boolean {
    return this.shared.thread.isRunning && this.shared.listeners.has(this.number);
  }

  async run<Name extends keyof IndexJobs>(
    name: Name,
    ...args: Parameters<IndexJobs[Name]>
  ): Promise<Awaited<ReturnType<IndexJobs[Name]>>> {
    if (!this.isRunning) throw new PlandeckError('failed', STOPPED);
    return Reflect.apply(this.shared.thread.run, this.shared.thread, [name, this.number, ...args]);
  }

  /** Stops this folder's indexing. The worker goes on with the other folders. */
  async stop(): Promise<void> {
    if (!this.isRunning) return;
    const { thread, listeners } = this.shared;
    listeners.delete(this.number);
    await (listeners.size === 0 ? thread.stop(STOPPED) : thread.run('close', this.number).catch(() => {}));
  }
}
