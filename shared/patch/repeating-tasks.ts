import type { Source } from '../plan/blocks/source';
import type { Repetition } from '../plan/dialects/dialect';
import { askDialects } from '../plan/dialects/index';
import { isOpenTask } from '../plan/items';
import type { TaskEntry } from '../plan/items/entry';
import type { ItemFacts, PlanFacts } from '../plan/types';
import { linesUnder } from './day';
import type { Intent, ItemIntent } from './types';

const isTick = (action: Intent): boolean =>
  action.type === 'done' || (action.type === 'set' && action.state === 'done');

/** How an open task moves on when it is ticked, where its tool keeps it open with a later date. */
export function repetitionOf(source: Source, task: TaskEntry, today: string): Repetition | null {
  const { site, item } = task;
  if (site.tick.form !== 'keyword' || !isOpenTask(item)) return null;
  const repetition = askDialects(source, (dialect) => dialect.repetition?.(linesUnder(task), today));
  const { start, end, words } = site.tick.keyword;
  if (!repetition || item.state === 'open') return repetition;
  return { ...repetition, edits: [{ start, end, text: words.open?.[0] ?? '' }, ...repetition.edits] };
}

/** A tick on a task that repeats in place names the day that it moves to, since the task will not show as done. */
export function withNextDay(source: Source, task: TaskEntry, intent: ItemIntent, today: string): ItemIntent {
  const nextOn = isTick(intent) && !('nextOn' in intent) && repetitionOf(source, task, today)?.day;
  return nextOn ? { type: 'done', id: intent.id, seen: intent.seen, nextOn } : intent;
}

/**
 * A sentence on what happens next to a repeating task, to add to the action's label. Empty when there is
 * nothing to say.
 */
export function newsOfSeries(intent: Intent, item: ItemFacts, { tasks }: PlanFacts): string {
  if (item.type !== 'task') return '';
  if (intent.type === 'done' && intent.nextOn) return `. It comes again on ${intent.nextOn}`;
  const rule = item.tags.find(({ kind }) => kind === 'repeats')?.value;
  const isClosing = isTick(intent) || (intent.type === 'set' && intent.state === 'cancelled');
  if (!rule || !isClosing || tasks.some((task) => task.text === item.text && isOpenTask(task))) return '';
  const cause = item.done ? `: the rule "${rule}" is not understood here` : '';
  return `. It will not repeat${cause}`;
}
