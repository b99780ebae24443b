import { createQueue } from '../disk/queue';
import { JobThread, ThreadCrash } from '../threads/job-thread';
import { cannotParse, TIME_LIMIT_MS } from './limits';
import type { JobRequest, Parser, ThreadJobs } from './types';

export type { Parser } from './types';

interface ParserOptions {
  entry?: URL;
  limitMs?: number;
}

/** A parser on a thread of its own, which starts at once, and is replaced when it hangs or crashes. */
export function createParser({
  entry = new URL(/* @vite-ignore */ './worker.js', import.meta.url),
  limitMs = TIME_LIMIT_MS,
}: ParserOptions = {}): Parser {
  const thread = new JobThread<ThreadJobs>({
    entry,
    name: 'the parser',
    limitMs,
    resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 3 },
  }).start();
  // Jobs take turns, so that one that hangs fails alone.
  const inTurn = createQueue();
  let isClosed = false;

  async function attempt(request: JobRequest, canRetry: boolean): Promise<string> {
    if (isClosed) throw new Error('its folder was closed');
    return thread.run('toJson', request).catch((error: unknown) => {
      if (canRetry && error instanceof ThreadCrash) return attempt(request, false);
      throw error;
    });
  }

  return {
    run: (name, ...args) =>
      inTurn('', async () => {
        try {
          return JSON.parse(await attempt({ name, args }, true));
        } catch (error) {
          throw cannotParse(args[1].path, error);
        }
      }),
    close() {
      isClosed = true;
      return thread.stop('its folder was closed');
    },
  };
}
