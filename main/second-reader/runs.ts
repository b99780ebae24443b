import { randomUUID } from 'node:crypto';
import type { ReaderRun, RunState } from '../../shared/api/second-reader';
import { messageOf, PlandeckError } from '../../shared/errors';
import { summarizeEffect } from '../../shared/second-reader/report';
import type { KeptReading } from '../contract/second-readings';
import type { PlanFolder } from '../folder/types';
import { createParser } from '../parser/index';
import type { Reader } from './readers';
import { replaceReading, reread, type PlanToReread } from './reread';

/** The readings that are under way in one open folder, and those that the window can undo. */
export class Runs {
  readonly #running = new Map<string, { run: ReaderRun; stop: AbortController; ended: Promise<void> }>();
  /** What a plan's reading was before each change. */
  readonly #changes = new Map<string, { path: string; reading: KeptReading | null }>();

  constructor(
    private readonly folder: PlanFolder,
    private readonly home: string,
    private readonly report: (run: ReaderRun) => void,
  ) {}

  list(): ReaderRun[] {
    return [...this.#running.values()].map(({ run }) => run);
  }

  /** Resolves when it has ended, however it went. A plan that is being read is not read twice. */
  start(path: string, reader: Reader, isAutomatic: boolean): Promise<void> {
    const underWay = this.#running.get(path);
    if (underWay) return underWay.ended;
    const { label, destination } = reader;
    const run: ReaderRun = { path, label, destination, isAutomatic, startedAt: Date.now(), state: 'running' };
    const stop = new AbortController();
    const ended = this.#read(path, reader, stop.signal).then((state) => {
      this.#running.delete(path);
      this.report({ ...run, ...state });
    });
    this.#running.set(path, { run, stop, ended });
    this.report(run);
    return ended;
  }

  async cancel(path: string): Promise<void> {
    const underWay = this.#running.get(path);
    underWay?.stop.abort();
    await underWay?.ended;
  }

  async cancelAll(): Promise<void> {
    await Promise.all([...this.#running.keys()].map((path) => this.cancel(path)));
  }

  async forget(path: string): Promise<{ label: string; change: string | null }> {
    await this.folder.resolve(path);
    await this.cancel(path);
    const reading = await replaceReading(this.#subject(path), null);
    return reading
      ? { label: `Forgot how ${reading.by} read this plan`, change: this.#remember(path, reading) }
      : { label: 'This plan has no second reading to forget', change: null };
  }

  async revert(change: string): Promise<void> {
    const made = this.#changes.get(change);
    if (!made) throw new PlandeckError('refused', 'That change is no longer known.');
    made.reading = await replaceReading(this.#subject(made.path), made.reading);
  }

  async #read(path: string, reader: Reader, signal: AbortSignal): Promise<RunState> {
    const parser = createParser();
    signal.addEventListener('abort', () => void parser.close());
    try {
      const { outcome, replaced, isStale } = await reread({ ...this.#subject(path), parser }, reader, {
        signal,
      });
      const change = this.#remember(path, replaced);
      return { state: 'done', summary: summarizeEffect(outcome, reader.label), outcome, change, isStale };
    } catch (error) {
      return signal.aborted ? { state: 'cancelled' } : { state: 'failed', message: messageOf(error) };
    } finally {
      await parser.close();
    }
  }

  #subject(path: string): PlanToReread {
    return { folder: this.folder, home: this.home, path, isRootChosen: true };
  }

  #remember(path: string, reading: KeptReading | null): string {
    const change = randomUUID();
    this.#changes.set(change, { path, reading });
    return change;
  }
}
