import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { createQueue } from '../disk/queue';
import { cannotParse, TIME_LIMIT_MS, tooSlow } from './limits';
import { LOADED, type JobReply, type JobRequest, type Jobs, type Parser } from './types';

export type { Parser } from './types';

interface ParserOptions {
  entry?: URL;
  limitMs?: number;
}

interface Thread {
  worker: Worker;
  loaded: Promise<void>;
}

class Crash extends Error {}

/** A parser on a thread of its own, which starts at once, and is replaced when it hangs or crashes. */
export function createParser(options: ParserOptions = {}): Parser {
  const { entry = new URL(/* @vite-ignore */ './worker.js', import.meta.url), limitMs = TIME_LIMIT_MS } =
    options;
  const inTurn = createQueue();
  let closed = false;
  let thread: Thread | null = start(entry);

  async function stop(): Promise<void> {
    const stopping = thread;
    thread = null;
    await stopping?.worker.terminate();
  }

  async function attempt(request: JobRequest): Promise<JobReply> {
    if (closed) throw new Error('its folder was closed');
    // A thread that has exited has no id.
    if (!thread || thread.worker.threadId < 0) thread = start(entry);
    try {
      // Sent before the thread has loaded, so that it can start while this one is busy with a launch.
      thread.worker.postMessage(request);
      return await nextReply(thread, limitMs);
    } catch (error) {
      void stop();
      throw error;
    }
  }

  return {
    run: (name, ...args) =>
      inTurn('', async () => {
        try {
          const reply = await attempt({ name, args }).catch((error: unknown) => {
            if (error instanceof Crash) return attempt({ name, args });
            throw error;
          });
          if ('error' in reply) throw new Error(reply.error);
          return JSON.parse(reply.json) as ReturnType<Jobs[typeof name]>;
        } catch (error) {
          throw cannotParse(args[1].path, error);
        }
      }),
    close() {
      closed = true;
      return stop();
    },
  };
}

function start(entry: URL): Thread {
  const worker = new Worker(entry, {
    resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 3 },
  });
  // A crash between jobs is no one's error: the next job starts a new thread.
  worker.on('error', () => {});
  const loaded = new Promise<void>((resolve) => worker.once('message', () => resolve()));
  worker.unref();
  return { worker, loaded };
}

/** The worker keeps the process alive only while a reply is awaited. */
function nextReply({ worker, loaded }: Thread, limitMs: number): Promise<JobReply> {
  return new Promise((resolve, reject) => {
    const finished = new AbortController();
    const settle = (outcome: JobReply | Error | typeof LOADED): void => {
      if (outcome === LOADED) return;
      finished.abort();
      worker.off('message', settle).off('error', crashed).off('exit', crashed).unref();
      if (outcome instanceof Error) reject(outcome);
      else resolve(outcome);
    };
    const crashed = (cause: unknown): void =>
      settle(
        new Crash(cause instanceof Error ? `the parser crashed (${cause.message})` : 'the parser stopped'),
      );
    loaded.then(() => sleep(limitMs, tooSlow(limitMs), { signal: finished.signal })).then(settle, () => {});
    worker.on('message', settle).on('error', crashed).on('exit', crashed).ref();
  });
}
