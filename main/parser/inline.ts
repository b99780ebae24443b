import { withinTimeLimit } from './limits';
import type { ParserJobs, Parser } from './types';

/** For a process with no window to keep responsive. */
export function createInlineParser(): Parser {
  return {
    async run(name, ...args) {
      const { runJob } = await import('./jobs');
      return withinTimeLimit(args[1].path, () => runJob({ name, args })) as ReturnType<
        ParserJobs[typeof name]
      >;
    },
    close: async () => {},
  };
}
