import type { JournalEntry } from '../../journal/types';
import type { HookContext } from './events';
import { actionsToTell, heardMemory, isUnheard, recallHeard, type Heard } from './unheard';

/**
 * An action is timestamped just before it reaches the journal, so the last minute is always checked again.
 */
const OVERLAP_MS = 60_000;

/** What the user did since this conversation last heard. Each action is given to one hook only. */
export async function takeNews(context: HookContext): Promise<string | null> {
  const started = Date.now();
  const heard = recallHeard(context);
  const look = context.moment === 'tool' ? 'quick' : 'full';
  const entries: JournalEntry[] = [];
  const news = await actionsToTell(context, heard.before, look, (entry) => {
    entries.push(entry);
    return isUnheard(entry, heard);
  });
  if (news.length === 0 && look === 'quick') return null;
  const telling = news.length > 0 ? await (await import('./telling')).prepareTelling(context, news) : null;

  let told: { text: string | null; heldBack: Set<string> } = { text: null, heldBack: new Set() };
  const isStored = await heardMemory(context).change((stored): Heard => {
    const latest = stored ?? heard;
    told = telling?.compose(latest) ?? told;
    const pending = entries.filter(({ id }) => told.heldBack.has(id)).map(({ recorded }) => recorded);
    const before = Math.max(latest.before, look === 'full' ? Math.min(started - OVERLAP_MS, ...pending) : 0);
    const isStillNeeded = (id: string): boolean => look === 'quick' || !heard.ids.includes(id);
    const own = entries.filter(({ id, recorded }) => recorded >= before && !told.heldBack.has(id));
    return { before, ids: [...new Set([...latest.ids.filter(isStillNeeded), ...own.map(({ id }) => id)])] };
  });
  // If the news cannot be recorded as told, it would repeat after every tool call and keep the agent from
  // stopping.
  if (!isStored && context.moment !== 'prompt') return null;
  await telling?.confirm();
  return told.text;
}
