import { createJobs } from '../jobs';

/** The index's jobs on the test's own thread, since the worker is a built file. Like the worker, it ends once idle. */
export class Indexer {
  static syncs = 0;
  private readonly jobs;
  private readonly waiting = new Set();

  constructor(options, onProgress) {
    this.jobs = createJobs(options, (progress) => onProgress(structuredClone(progress)));
  }

  static readonly all = new Set<Promise<unknown>>();

  get isRunning() {
    return this.waiting.size > 0;
  }

  run(name, ...args) {
    if (name === 'sync') Indexer.syncs += 1;
    const job = this.jobs[name](...args).finally(() =>
      [this.waiting, Indexer.all].forEach((set) => set.delete(job)),
    );
    for (const set of [this.waiting, Indexer.all]) set.add(job);
    return job;
  }

  async stop() {
    await Promise.allSettled(this.waiting);
  }
}
