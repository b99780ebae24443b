import { DAY_MS, newsIn } from '../news';
import type { HookContext } from './events';
import { Memory } from './memory';

interface Heard {
  /** All that was recorded before this time has been told. */
  before: number;
  /** Those told from after it. */
  ids: string[];
}

/** An action gets its time a moment before it reaches the journal, so the last minute is looked at again. */
const OVERLAP_MS = 60_000;
const WEEK_MS = 7 * DAY_MS;

/** A new conversation hears of the last day, and of what no other has heard in the last week, such as Friday's clicks. */
function atFirst(lastTold: number | null, now: number): Heard {
  return { before: Math.max(now - WEEK_MS, Math.min(now - DAY_MS, lastTold ?? 0)), ids: [] };
}

/** What the user did since this conversation last heard. */
export async function beforePrompt(context: HookContext): Promise<string | null> {
  const { root, home } = context;
  const now = Date.now();
  const memory = new Memory<Heard>(
    'heard',
    context,
    ({ before, ids }) => Number.isFinite(before) && Array.isArray(ids),
  );
  const heard = memory.recall() ?? atFirst(memory.lastKept(), now);
  const recent = await newsIn(root, home, heard.before, ({ recorded }) => recorded >= heard.before);
  const news = recent
    .map((plan) => ({ ...plan, entries: plan.entries.filter(({ id }) => !heard.ids.includes(id)) }))
    .filter(({ entries }) => entries.length > 0);

  let report: string | null = null;
  if (news.length > 0) {
    const { reportOn, tellNews } = await import('../report');
    report = reportOn(root, await tellNews(root, news));
  }
  const before = now - OVERLAP_MS;
  const told = recent.flatMap(({ entries }) => entries).filter(({ recorded }) => recorded >= before);
  await memory.keep({ before, ids: told.map(({ id }) => id) });
  return report;
}
