import { setImmediate as letMessagesIn } from 'node:timers/promises';
import type { Audit, PlanSummary, SearchResults } from '../../shared/api/archive';
import type { Turnover } from '../folder/writing/moves';
import { createQueue } from '../disk/queue';
import type { Reach } from '../open-items/model';
import type { ItemFile } from '../open-items/types';
import { Archive, type ArchiveOptions } from './archive';
import { auditOf } from './audit';

export interface IndexJobs {
  /** Resolves once the index is up to date and saved. */
  sync(touched: Map<string, string>, reach: Reach): Promise<void>;
  audit(): Promise<Audit>;
  search(query: string, path?: string): Promise<SearchResults>;
}

export interface Progress {
  summaries: PlanSummary[];
  /** True when the summaries cover every file of the folder. */
  isWhole: boolean;
  turnover?: Turnover;
  /** The indexed files that the model of open items needs. */
  itemFiles?: ItemFile[];
}

const PROGRESS_EVERY_MS = 400;
const SEARCH_LIMITS = { plans: 20, lines: 3 };
const ONE_FILE_LIMITS = { plans: 1, lines: 500 };
/** Letters that start words in most plans. */
const WARM_UP = 'a e';

/**
 * A query waits for up to this many files to be parsed. With a longer backlog, it is answered from the index
 * so far.
 */
const SHORT_BACKLOG = 50;

/**
 * The jobs of the index worker. They run one step at a time, so a query can be answered between two files.
 */
export function createJobs(
  options: ArchiveOptions,
  report: (progress: Progress) => void,
): IndexJobs & { stop(): Promise<void> } {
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
      // The newest plans are read first and matter most, so rows are sent at reports 1, 2, 4, 8… and at the
      // end.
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
        // What was settled since the index was saved must not be listed as open, even for a moment.
        for (let left = reach ? 0 : SHORT_BACKLOG; left > 0 && archive.isOutdated; left -= 1)
          await archive.indexNext();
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
        // The first search is several times slower, so it is run when the view opens, before the user types.
        if (query === '' && !isWarm) await archive.search(WARM_UP, SEARCH_LIMITS);
        isWarm = true;
        return archive.search(query, path ? ONE_FILE_LIMITS : SEARCH_LIMITS, path);
      }),
  };
}
