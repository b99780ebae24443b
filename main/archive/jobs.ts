import { setImmediate as letMessagesIn } from 'node:timers/promises';
import type { Audit, PlanSummary, SearchResults } from '../../shared/api/archive';
import type { Turnover } from '../folder/writing/moves';
import { createQueue } from '../disk/queue';
import type { Reach } from '../open-items/model';
import type { ItemFile } from '../open-items/types';
import { Archive, type ArchiveOptions } from './archive';
import { auditOf } from './audit';

export interface Jobs {
  /** Resolves once the index is up to date and saved. */
  sync(touched: Map<string, string>, reach: Reach): Promise<void>;
  audit(): Promise<Audit>;
  search(query: string, path?: string): Promise<SearchResults>;
}

export interface Progress {
  summaries: PlanSummary[];
  /** These are all the files that there are. */
  isWhole: boolean;
  turnover?: Turnover;
  /** All that are in reach, of the files indexed so far. */
  itemFiles?: ItemFile[];
}

const PROGRESS_EVERY_MS = 400;
const SEARCH_LIMITS = { plans: 20, lines: 3 };
const ONE_FILE_LIMITS = { plans: 1, lines: 500 };
/** Letters that start words in most plans. */
const WARM_UP = 'a e';

/** A question waits for this many files to be parsed. With more to do, it is answered from what is known. */
const SHORT_BACKLOG = 50;

/** What the indexing worker does. Steps take turns, so a question is answered between two files. */
export function createJobs(
  options: ArchiveOptions,
  report: (progress: Progress) => void,
): Jobs & { stop(): Promise<void> } {
  const opened = Archive.open(options);
  const queue = createQueue();
  const inTurn = <Result>(step: (archive: Archive) => Result | Promise<Result>): Promise<Result> =>
    queue('', async () => step(await opened));

  let unreported: PlanSummary[] = [];
  let reportedAt = 0;
  let reports = 0;
  let reach: Reach | null = null;
  let isWarm = false;
  let isStopped = false;

  function flush(archive: Archive): void {
    if (unreported.length > 0) {
      // The newest plans are read first, so a long first reading sends the rows ever less often, and at its end.
      const sendsRows = archive.backlog === 0 || Number.isInteger(Math.log2(++reports));
      const itemFiles = sendsRows && reach ? archive.itemFiles(reach) : undefined;
      report({ summaries: unreported, isWhole: false, itemFiles });
    }
    unreported = [];
    reportedAt = performance.now();
  }

  async function indexNext(archive: Archive): Promise<boolean> {
    const summary = await archive.indexNext();
    if (summary) unreported.push(summary);
    if (archive.backlog === 0 || performance.now() - reportedAt > PROGRESS_EVERY_MS) flush(archive);
    return summary !== null;
  }

  const answer = <Result>(question: (archive: Archive) => Result | Promise<Result>): Promise<Result> =>
    inTurn(async (archive) => {
      while (archive.backlog > 0 && archive.backlog <= SHORT_BACKLOG) await indexNext(archive);
      return question(archive);
    });

  return {
    async sync(touched, wanted) {
      await inTurn(async (archive) => {
        flush(archive);
        const turnover = await archive.check(touched);
        reach = wanted;
        report({
          summaries: archive.summaries(),
          isWhole: true,
          turnover,
          itemFiles: archive.itemFiles(reach),
        });
      });
      do await letMessagesIn();
      while (!isStopped && (await inTurn(indexNext)));
    },
    /** Ends the indexing after the file that is being read. */
    stop: () => inTurn(() => void (isStopped = true)),
    audit: () => answer((archive) => auditOf(archive.plans())),
    search: (query, path) =>
      answer(async (archive) => {
        // The view opens with an empty query. A first search is several times slower, so no key should meet it.
        if (query === '' && !isWarm) await archive.search(WARM_UP, SEARCH_LIMITS);
        isWarm = true;
        return archive.search(query, path ? ONE_FILE_LIMITS : SEARCH_LIMITS, path);
      }),
  };
}
