import { Worker } from 'node:worker_threads';
import { messageOf, PlandeckError } from '../../shared/errors';
import type { ArchiveOptions } from './archive';
import type { Jobs, Progress } from './jobs';

export interface IndexerRequest {
  id: number;
  name: keyof Jobs;
  args: unknown[];
}

export type IndexerMessage = { progress: Progress } | { id: number; value?: unknown; error?: string };

/** How long the worker stays after each job, for the question that is likely to follow it. */
const LINGER_MS: Record<keyof Jobs, number> = { sync: 0, rollover: 10_000, audit: 10_000, search: 60_000 };

/** One life of the indexing worker. It ends itself once idle, which gives back all that it holds. */
export class Indexer {
  isRunning = true;
  private readonly worker: Worker;
  private readonly awaited = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private lastId = 0;
  private wantedUntil = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(options: ArchiveOptions, onProgress: (progress: Progress) => void) {
    this.worker = new Worker(new URL(/* @vite-ignore */ './indexer.js', import.meta.url), {
      workerData: options,
    });
    this.worker.on('error', (error) => void this.stop(`Indexing stopped: ${messageOf(error)}`));
    this.worker.on('message', (message: IndexerMessage) => {
      if (!this.isRunning) return;
      if ('progress' in message) return onProgress(message.progress);
      const request = this.awaited.get(message.id);
      this.awaited.delete(message.id);
      if (message.error === undefined) request?.resolve(message.value);
      else request?.reject(new PlandeckError('failed', message.error));
      if (this.awaited.size > 0) return;
      this.timer = setTimeout(() => void this.stop(), Math.max(0, this.wantedUntil - Date.now()));
    });
  }

  run<Name extends keyof Jobs>(name: Name, ...args: Parameters<Jobs[Name]>): ReturnType<Jobs[Name]> {
    clearTimeout(this.timer);
    this.wantedUntil = Math.max(this.wantedUntil, Date.now() + LINGER_MS[name]);
    const id = ++this.lastId;
    this.worker.postMessage({ id, name, args } satisfies IndexerRequest);
    return new Promise((resolve, reject) => this.awaited.set(id, { resolve, reject })) as ReturnType<
      Jobs[Name]
    >;
  }

  async stop(reason = 'The folder changed while its plans were being read.'): Promise<void> {
    this.isRunning = false;
    clearTimeout(this.timer);
    for (const { reject } of this.awaited.values()) reject(new PlandeckError('failed', reason));
    this.awaited.clear();
    await this.worker.terminate();
  }
}
