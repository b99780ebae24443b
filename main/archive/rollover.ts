import type { CarriedTask } from '../../shared/api/archive';
import { addDays, daysBetween } from '../../shared/days';
import { RECENT_DAYS } from '../../shared/archive/recent';
import type { IndexedPlan, TaskDigest } from './digest';
import { isRewording, type Wording, wordingOf } from './wording';

/** One task, followed from plan to plan. */
interface Thread {
  task: TaskDigest;
  wording: Wording;
  path: string;
  firstSeen: string;
  lastSeen: string;
  days: number;
}

/** The tasks that earlier days left open, oldest first. `plans` are newest first. */
export function rolloverOf(plans: IndexedPlan[], today: string): CarriedTask[] {
  let threads: Thread[] = [];
  for (const { path, date, tasks } of plans.toReversed()) {
    if (date === null || date > today) continue;
    // A task that no plan has named for so long was dropped, and the same words later are a new one.
    const horizon = addDays(date, -RECENT_DAYS);
    const recent = threads.filter(({ lastSeen }) => lastSeen >= horizon);
    threads = carry(recent, tasks, path, date);
  }
  return threads
    .filter(({ firstSeen }) => firstSeen < today)
    .map(({ task: { id, text, markdown, line }, path, firstSeen, lastSeen, days }) => {
      const age = daysBetween(firstSeen, today);
      const inToday = lastSeen === today;
      return { id, text, markdown: markdown ?? text, path, line, firstSeen, lastSeen, age, days, inToday };
    })
    .sort((a, b) => b.age - a.age || a.line - b.line);
}

/** The threads that are open after one more plan. Each continues in one task at most, so twins stay two. */
function carry(threads: Thread[], tasks: TaskDigest[], path: string, date: string): Thread[] {
  const unclaimed = [...threads];
  const claim = (matches: (thread: Thread) => boolean): Thread | undefined => {
    const at = unclaimed.findIndex(matches);
    return at < 0 ? undefined : unclaimed.splice(at, 1)[0];
  };
  const continued = tasks
    .map((task) => {
      const wording = wordingOf(task);
      return { task, wording, verbatim: claim((thread) => thread.wording.whole === wording.whole) };
    })
    .map(({ task, wording, verbatim }): Thread => {
      const before = verbatim ?? claim((thread) => isRewording(thread.wording, wording));
      const days = (before?.days ?? 0) + (before?.lastSeen === date ? 0 : 1);
      return { task, wording, path, firstSeen: before?.firstSeen ?? date, lastSeen: date, days };
    });
  return [...continued.filter(({ task }) => !task.done), ...unclaimed];
}
