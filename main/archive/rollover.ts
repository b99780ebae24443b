import type { CarriedTask } from '../../shared/api/archive';
import { addDays, daysBetween } from '../../shared/days';
import { RECENT_DAYS } from '../../shared/archive/recent';
import { type IndexedPlan, type TaskDigest, tasksOf } from './digest';
import { isRewording, type Wording, wordingOf } from './wording';

type DatedPlan = IndexedPlan & { date: string };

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
  const dated = plans.filter((plan): plan is DatedPlan => plan.date !== null && plan.date <= today);
  return openThreads(dated)
    .filter(({ firstSeen }) => firstSeen < today)
    .map(({ task: { id, text, markdown, line }, path, firstSeen, lastSeen, days }) => {
      const age = daysBetween(firstSeen, today);
      const inToday = lastSeen === today;
      return { id, text, markdown: markdown ?? text, path, line, firstSeen, lastSeen, age, days, inToday };
    })
    .sort((a, b) => b.age - a.age || a.line - b.line);
}

/** Reads the newest `count` plans, and goes further back only while a thread may begin before them. */
function openThreads(plans: DatedPlan[], count = 4 * RECENT_DAYS): Thread[] {
  let threads: Thread[] = [];
  for (const plan of plans.slice(0, count).reverse()) {
    // A task that no plan has named for so long was dropped, and the same words later are a new one.
    const horizon = addDays(plan.date, -RECENT_DAYS);
    const recent = threads.filter(({ lastSeen }) => lastSeen >= horizon);
    threads = carry(recent, plan);
  }
  const unread = plans[count];
  const mayBeOlder =
    unread && threads.some(({ firstSeen }) => daysBetween(unread.date, firstSeen) <= RECENT_DAYS);
  return mayBeOlder ? openThreads(plans, count * 4) : threads;
}

/** The threads that are open after one more plan. Each continues in one task at most, so twins stay two. */
function carry(threads: Thread[], plan: DatedPlan): Thread[] {
  const { path, date } = plan;
  const unclaimed = [...threads];
  const claim = (matches: (thread: Thread) => boolean): Thread | undefined => {
    const at = unclaimed.findIndex(matches);
    return at < 0 ? undefined : unclaimed.splice(at, 1)[0];
  };
  const continued = tasksOf(plan)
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
