import type { CarriedTask, SetAside } from '../../shared/api/archive';
import { RECENT_DAYS } from '../../shared/archive/recent';
import { isSnoozed } from '../../shared/archive/triage';
import { addDays, daysBetween } from '../../shared/days';
import { type IndexedPlan, tasksOf } from './digest';
import type { TaskDigest } from './task-digest';
import { isRewording, type TaskWording, wordingOf } from './wording';

type DatedPlan = IndexedPlan & { date: string };

/** One task, followed from plan to plan. */
interface Thread {
  key: string;
  task: TaskDigest;
  wording: TaskWording;
  path: string;
  firstSeen: string;
  lastSeen: string;
  days: number;
  /** The same task as the plan before this one had it. */
  before?: Thread;
}

/** How many days of plans are read at first. */
const FIRST_LOOK = 4 * RECENT_DAYS;

const datedUpTo = (plans: IndexedPlan[], today: string): DatedPlan[] =>
  plans.filter((plan): plan is DatedPlan => plan.date !== null && plan.date <= today);

/** The tasks that earlier days left open, oldest first. `plans` are newest first. */
export function rolloverOf(plans: IndexedPlan[], today: string, setAside: SetAside = {}): CarriedTask[] {
  const dated = datedUpTo(plans, today);
  const newest = dated[0]?.date ?? today;
  return openThreads(dated, setAside)
    .filter(({ firstSeen }) => firstSeen < today)
    .map(({ key, task, path, firstSeen, lastSeen, days }) => {
      const { id, rev, text, markdown = text, details = [], parent = null, line } = task;
      return {
        ...{ key, id, rev, text, markdown, details, parent, path, line, firstSeen, lastSeen, days },
        ...{
          age: daysBetween(firstSeen, today),
          idle: daysBetween(lastSeen, newest),
          inToday: lastSeen === today,
        },
      };
    })
    .sort((a, b) => b.age - a.age || a.line - b.line);
}

/** By path, how many of a plan's open items a later plan has done, cancelled, answered or sent. */
export function closedLater(plans: IndexedPlan[], today: string): Map<string, number> {
  const dated = datedUpTo(plans, today);
  const counts = new Map<string, number>();
  const add = (path: string, count: number): unknown => counts.set(path, (counts.get(path) ?? 0) + count);
  follow(within(dated, FIRST_LOOK), {}, (closed) => {
    for (let open = closed.before; open; open = open.before) add(open.path, 1 + (open.task.subtasks ?? 0));
  });
  const settled = new Set<string>();
  for (const { path, asks } of dated) {
    add(path, asks.filter(({ rev, open }) => open && settled.has(rev)).length);
    for (const { rev, open } of asks) if (!open) settled.add(rev);
  }
  return counts;
}

function within(plans: DatedPlan[], days: number): DatedPlan[] {
  const horizon = plans[0] ? addDays(plans[0].date, -days) : '';
  return plans.filter(({ date }) => date >= horizon);
}

/** Reads the newest `days` of plans, and goes further back only while a thread may begin before them. */
function openThreads(plans: DatedPlan[], setAside: SetAside, days = FIRST_LOOK): Thread[] {
  const read = within(plans, days);
  const threads = follow(read, setAside);
  const unread = plans[read.length];
  const mayBeOlder =
    unread && threads.some(({ firstSeen }) => daysBetween(unread.date, firstSeen) <= RECENT_DAYS);
  return mayBeOlder ? openThreads(plans, setAside, days * 4) : threads;
}

/** The threads that are open after all these plans. */
function follow(plans: DatedPlan[], setAside: SetAside, onClosed?: (thread: Thread) => void): Thread[] {
  let threads: Thread[] = [];
  for (const plan of plans.toReversed()) {
    // A task that no plan has named for so long was dropped, and the same words later are a new one. A snooze keeps it.
    const horizon = addDays(plan.date, -RECENT_DAYS);
    const unclaimed = threads.filter(({ key, lastSeen }) => lastSeen >= horizon || isSnoozed(setAside[key]));
    const listed = carry(unclaimed, plan);
    for (const thread of listed) if (!thread.task.isOpen) onClosed?.(thread);
    threads = [...listed.filter(({ task }) => task.isOpen && !task.isCovered), ...unclaimed];
  }
  return threads;
}

/** Each thread continues in one task at most, so twins stay two. Those that do are taken out of `unclaimed`. */
function carry(unclaimed: Thread[], plan: DatedPlan): Thread[] {
  const { path, date } = plan;
  function claim(task: TaskDigest, matches: (wording: TaskWording) => boolean): Thread | undefined {
    // "Write the tests" under one task is not the same work as under another.
    const isKin = ({ task: { parent } }: Thread): boolean =>
      task.parent === undefined || parent === task.parent || (task.isOpen && !task.isCovered);
    const at = unclaimed.findIndex((thread) => isKin(thread) && matches(thread.wording));
    return at < 0 ? undefined : unclaimed.splice(at, 1)[0];
  }
  // Closed ones claim first: a recurring task stands beside its next occurrence, which is new.
  return tasksOf(plan)
    .sort((a, b) => Number(a.isOpen) - Number(b.isOpen))
    .map((task) => {
      const wording = wordingOf(task);
      return { task, wording, verbatim: claim(task, ({ whole }) => whole === wording.whole) };
    })
    .map(({ task, wording, verbatim }): Thread => {
      const before = verbatim ?? claim(task, (other) => isRewording(other, wording));
      const days = (before?.days ?? 0) + (before?.lastSeen === date ? 0 : 1);
      const { key = `task ${date} ${task.id}`, firstSeen = date } = before ?? {};
      return { key, task, wording, path, firstSeen, lastSeen: date, days, before };
    });
}
