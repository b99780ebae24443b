import type { KnownDecision } from '../../shared/api/plans';
import { chosenOption } from '../../shared/plan/choice';
import { localDay } from '../../shared/days';
import { namesHabits, saysEveryDay } from '../../shared/matching/habits';
import { carriedOf } from '../../shared/patch/carried-task';
import { plainOf } from '../../shared/plan/blocks/inline/plain';
import { findItem, isOpenTask } from '../../shared/plan/items';
import type { DecisionFacts, DraftFacts, ItemFacts, PlanFacts, TaskFacts } from '../../shared/plan/types';
import { actionsInForce } from '../journal/in-force';
import { timeOf } from '../journal/time';
import type { JournalEntry } from '../journal/types';
import type { IndexedItem } from './types';
import { waitsIn } from './waiting-on';

const MARKS = ['done', 'undone', 'set', 'decide', 'undecide', 'sent', 'unsent', 'skip', 'unskip'];

/** Lists a plan's items for the model. `plan` has been through `withJournal`, and `text` is its source. */
export function reconcile(plan: PlanFacts, text: string, entries: JournalEntry[]): IndexedItem[] {
  const lines = text.split(/\r\n?|\n/);
  const marks = marksIn(plan, entries);
  const sections = new Map(plan.sections.map((section) => [section.id, section]));
  const habitSections = new Set(
    plan.sections.filter(({ heading }) => namesHabits(heading)).map(({ id }) => id),
  );
  const tasks = new Map<string | null, IndexedItem>();

  function itemOf(facts: ItemFacts): IndexedItem {
    const { type, id, rev, aliases, line, sectionId } = facts;
    const marked = marks.get(id);
    const base = { type, id, rev, line, ...(aliases && { aliases }), ...(marked && { marked }) };
    if (type === 'draft') return { ...base, ...draftOf(facts) };
    if (type === 'decision')
      return { ...base, ...decisionOf(facts, sections.get(sectionId ?? '')?.kind === 'decisions') };
    const task: IndexedItem = { ...base, ...taskOf(facts, tasks.get(facts.parentId), lines) };
    if (habitSections.has(sectionId ?? '') || saysEveryDay(facts.markdown)) task.isHabit = true;
    tasks.set(id, task);
    return task;
  }
  return [...[...plan.tasks, ...plan.decisions, ...plan.drafts].map(itemOf), ...waitsIn(plan, lines)];
}

type Own = Omit<IndexedItem, 'type' | 'id' | 'rev' | 'line'>;

/** When the user last marked each item, by id. An undo does not count, since it only takes back a slip. */
function marksIn(plan: PlanFacts, entries: JournalEntry[]): Map<string, IndexedItem['marked']> {
  const marks = new Map<string, IndexedItem['marked']>();
  for (const { entry } of actionsInForce(entries)) {
    if (entry.origin === 'undo' || !MARKS.includes(entry.intent.type)) continue;
    const { item } = findItem(plan, entry.target);
    const time = new Date(timeOf(entry));
    const day = localDay(Number.isNaN(time.getTime()) ? new Date(entry.recorded) : time);
    if (item) marks.set(item.id, { time: entry.recorded, day });
  }
  return marks;
}

function taskOf(task: TaskFacts, above: IndexedItem | undefined, lines: string[]): Own {
  const { text, markdown, state } = task;
  const own: Own = { text };
  const bold = /^[~[]*(\*\*|__)(.+?)\1/.exec(markdown)?.[2];
  if (bold) own.words = { type: 'task', text, bold: plainOf(bold) };
  if (task.lacks) own.lacks = task.lacks;
  if (above) own.parent = above.text;
  const coveredBy = above?.coveredBy ?? (above?.outcome ? undefined : above?.id);
  if (coveredBy) own.coveredBy = coveredBy;
  if (state === 'cancelled' || above?.outcome === 'cancelled') return { ...own, outcome: 'cancelled' };
  if (!isOpenTask(task)) return { ...own, outcome: 'done' };
  const startsOn = startOf(task);
  return coveredBy ? own : { ...own, ...(startsOn && { startsOn }), ...carriedOf(task, lines) };
}

/** The day before which a task is hidden. A due date counts only if the task is deferred. */
function startOf({ tags, state, due }: TaskFacts): string | undefined {
  const days = tags.filter(({ kind }) => kind === 'start' || kind === 'scheduled').map(({ value }) => value);
  return days.sort().at(-1) ?? (state === 'deferred' && due ? due : undefined);
}

function decisionOf(decision: KnownDecision<DecisionFacts>, isAmongDecisions: boolean): Own {
  const { question, options, answer, earlier } = decision;
  return {
    text: question,
    words: { type: 'decision', question, options: options.map(({ text }) => ({ text })) },
    ...(answer !== null && {
      outcome: 'answered',
      answer: chosenOption({ options, answer })?.text ?? answer,
    }),
    ...(earlier && { isReopened: true }),
    ...((options.length > 1 || isAmongDecisions) && { isExplicit: true }),
  };
}

function draftOf({ to, heading, subject, body, state }: DraftFacts): Own {
  return {
    text: [to, subject ?? body.split('\n', 1)[0]].filter(Boolean).join(': '),
    words: { type: 'draft', to, heading, subject, body },
    ...(state !== 'ready' && { outcome: state }),
    ...(to !== null && { isExplicit: true }),
  };
}
