import { setImmediate as letMessagesIn } from 'node:timers/promises';
import type { Audit, CarriedTask, PlanSummary, SearchResults, SetAside } from '../../shared/api/archive';
import { localDay } from '../../shared/days';
import type { Turnover } from '../folder/writing/moves';
import { createQueue } from '../disk/queue';
import { Archive, type ArchiveOptions } from './archive';
import { auditOf } from './audit';
import { closedLater, rolloverOf } from './rollover';

export interface Jobs {
  /** Resolves once the index is up to date and saved. */
  sync(touched: string[]): Promise<void>;
  rollover(today: string, setAside: SetAside): Promise<CarriedTask[]>;
  audit(): Promise<Audit>;
  search(query: string, path?: string): Promise<SearchResults>;
}

export interface Progress {
  summaries: PlanSummary[];
  /** These are all the files that there are. */
  isWhole: boolean;
  turnover?: Turnover;
  /** Once all is indexed: `Standing.closedLater`, by path. */
  closedLater?: Map<string, number>;
}

const PROGRESS_EVERY_MS = 400;
const SEARCH_LIMITS = { plans: 20, lines: 3 };
const ONE_FILE_LIMITS = { plans: 1, lines: 500 };
/** Letters that start words in most plans. */
const WARM_UP = 'a e';

/** A question waits for this many files to be parsed. With more to do, it is answered from what is known. */
const SHORT_BACKLOG = 50;

/** What the indexing worker does. Steps take turns, so a question is answered between two files. */
export function createJobs(options: ArchiveOptions, report: (progress: Progress) => void): Jobs {
  const opened = Archive.open(options);
  const queue = createQueue();
  const inTurn = <Result>(step: (archive: Archive) => Result | Promise<Result>): Promise<Result> =>
    queue('', async () => step(await opened));

  let unreported: PlanSummary[] = [];
  let reportedAt = 0;
  let isWarm = false;

  function flush(): void {
    if (unreported.length > 0) report({ summaries: unreported, isWhole: false });
    unreported = [];
    reportedAt = performance.now();
  }

  async function indexNext(archive: Archive): Promise<boolean> {
    const summary = await archive.indexNext();
    if (summary) unreported.push(summary);
    if (archive.backlog === 0 || performance.now() - reportedAt > PROGRESS_EVERY_MS) flush();
    return summary !== null;
  }

  const answer = <Result>(question: (archive: Archive) => Result | Promise<Result>): Promise<Result> =>
    inTurn(async (archive) => {
      while (archive.backlog > 0 && archive.backlog <= SHORT_BACKLOG) await indexNext(archive);
      return question(archive);
    });

  return {
    async sync(touched) {
      await inTurn(async (archive) => {
        flush();
        const turnover = await archive.check(touched);
        report({ summaries: archive.summaries(), isWhole: true, turnover });
      });
      do await letMessagesIn();
      while (await inTurn(indexNext));
      await inTurn((archive) =>
        report({ summaries: [], isWhole: false, closedLater: closedLater(archive.plans(), localDay()) }),
      );
    },
    rollover: (today, setAside) => answer((archive) => rolloverOf(archive.plans(), today, setAside)),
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
