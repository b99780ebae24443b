import { Worker, type WorkerOptions } from 'node:worker_threads';
import { PlandeckError } from '../../shared/errors';
import type { FromThread, JobTable, ToThread } from './messages';

export interface ThreadOptions<Jobs, Progress> extends Pick<WorkerOptions, 'workerData' | 'resourceLimits'> {
  /** A module that calls `serveJobs`. */
  entry: URL;
  /** What errors call the thread, such as "the parser". */
  name: string;
  /** How long the thread may go without an answer or a report of progress, while a job waits. */
  limitMs: number;
  /** How long the thread stays after a job. Without this, it stays until it is stopped. */
  lingerMs?: (job: keyof Jobs) => number;
  onProgress?: (progress: Progress) => void;
}

/** The thread died by itself, so the same job may succeed on a new one. */
export class ThreadCrash extends PlandeckError {
  constructor(message: string) {
    super('failed', message);
  }
}

interface WaitingJob {
  resolve(value: never): void;
  reject(error: Error): void;
}

/**
 * Runs jobs on a worker thread. A thread that hangs or crashes fails the jobs that wait for it, and the next
 * job starts a new one. The thread keeps the process alive only while a job waits.
 */
export class JobThread<Jobs extends JobTable<Jobs>, Progress = never> {
  private worker: Worker | null = null;
  private isLoaded = false;
  private readonly waiting = new Map<number, WaitingJob>();
  private lastId = 0;
  private wantedUntil = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly options: ThreadOptions<Jobs, Progress>) {}

  get isRunning(): boolean {
    return this.worker !== null;
  }

  /** Starts the thread ahead of its first job. */
  start(): this {
    if (this.worker) return this;
    const { entry, name, workerData, resourceLimits } = this.options;
    const worker = (this.worker = new Worker(entry, { workerData, resourceLimits }));
    const whileCurrent =
      <Event>(handle: (event: Event) => void) =>
      (event: Event) =>
        this.worker === worker && handle(event);
    const crashed = (how: string): void => void this.end(new ThreadCrash(`${name} ${how}`));
    this.isLoaded = false;
    worker
      .on(
        'message',
        whileCurrent((message: FromThread) => this.receive(message)),
      )
      .on(
        'error',
        whileCurrent((error: Error) => crashed(`crashed (${error.message})`)),
      )
      .on(
        'exit',
        whileCurrent(() => crashed('stopped')),
      )
      .unref();
    return this;
  }

  run<Name extends keyof Jobs & string>(
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      // A job is sent before the thread has loaded, so that it can start while this thread is busy.
      this.start().worker?.postMessage({ id, name, args } satisfies ToThread);
      this.wantedUntil = Math.max(this.wantedUntil, Date.now() + (this.options.lingerMs?.(name) ?? 0));
      this.waiting.set(id, { resolve, reject });
      // A further job must not give a hung thread more time.
      if (this.waiting.size === 1) this.restartTimer();
    });
  }

  /** Ends the thread. The jobs that wait for it fail with `reason`. */
  stop(reason = `${this.options.name} was stopped`): Promise<void> {
    return this.end(new PlandeckError('failed', reason));
  }

  private receive(message: FromThread): void {
    if (message.type === 'loaded') this.isLoaded = true;
    else if (message.type === 'progress') this.options.onProgress?.(message.progress as Progress);
    else {
      const job = this.waiting.get(message.id);
      this.waiting.delete(message.id);
      if (message.type === 'value') job?.resolve(message.value as never);
      else job?.reject(new PlandeckError('failed', message.message));
    }
    this.restartTimer();
  }

  /** Times the limit while a job waits, and otherwise how long the idle thread stays. */
  private restartTimer(): void {
    const { name, limitMs, lingerMs } = this.options;
    clearTimeout(this.timer);
    if (this.waiting.size > 0) {
      this.worker?.ref();
      const tooSlow = `${name} took longer than the limit of ${limitMs / 1000} seconds`;
      if (this.isLoaded) this.timer = setTimeout(() => void this.stop(tooSlow), limitMs);
      return;
    }
    this.worker?.unref();
    if (lingerMs)
      this.timer = setTimeout(() => void this.stop(), Math.max(0, this.wantedUntil - Date.now())).unref();
  }

  private async end(error: PlandeckError): Promise<void> {
    const { worker } = this;
    this.worker = null;
    clearTimeout(this.timer);
    for (const job of this.waiting.values()) job.reject(error);
    this.waiting.clear();
    await worker?.terminate();
  }
}
