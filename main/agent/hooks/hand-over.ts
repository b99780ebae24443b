import { setTimeout as sleep } from 'node:timers/promises';
import type { Row } from '../../../shared/api/items';
import { addDays, localDay } from '../../../shared/days';
import { RECENT_DAYS } from '../../../shared/set-aside';
import { readOpenItems } from '../../archive/open';
import { handoverOf } from '../../open-items/queries';
import { tellHandover } from '../handover';
import type { HookContext } from './events';
import { actionsToTell, recallHeard } from './unheard';

/** A large folder that has never been indexed takes longer than an agent should be kept waiting. */
const PATIENCE_MS = 4000;
const SETTLED_DAYS = 7;

async function compose(context: HookContext): Promise<string | null> {
  const today = localDay();
  const model = await readOpenItems(context.root, { home: context.home, today, isQuiet: true });
  const news = await actionsToTell(context, recallHeard(context).before, 'full');
  const isInNews = ({ settled }: Row): boolean =>
    news.some(
      ({ path, entries }) => path === settled?.path && entries.some(({ target }) => target.id === settled.id),
    );
  // The latest clicks are left to the news that follows, and rows more than a month old are not told at all.
  const isWorthTelling = (row: Row): boolean =>
    !isInNews(row) && (row.settled?.day ?? row.until ?? row.lastSeen) >= addDays(today, -RECENT_DAYS);
  return tellHandover(
    handoverOf(model.rows(today).filter(isWorthTelling), today, addDays(today, -SETTLED_DAYS)),
  );
}

/** What a new conversation needs to know of earlier days. Null when there is nothing, or it cannot be had in time. */
export function handOver(context: HookContext): Promise<string | null> {
  return Promise.race([compose(context).catch(() => null), sleep(PATIENCE_MS, null, { ref: false })]);
}
