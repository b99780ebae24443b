import type { Source } from '../plan/blocks/source';
import { statesLacking, type Tick } from '../plan/candidates/tasks/words';
import { askDialects, dialectsOf } from '../plan/dialects/index';
import { isTaskEntry, type TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import type { TaskState } from '../plan/types';
import { setBox } from './boxes';
import type { Marks } from './marks';
import { nextDay } from './recurrence';
import { repetitionOf } from './repeating-tasks';
import { removal } from './splice';
import { setCell } from './state-cell';
import { setText } from './state-text';
import type { Splice } from './types';

const BOXES = { open: ' ', doing: '/', done: 'x', cancelled: '-', deferred: '>' };

/** The marks of the section's other tasks that are in this state, nearest first. */
function neighbours({ held }: PlanReading, { item, site, region }: TaskEntry, state: TaskState): Tick[] {
  return (held.get(region) ?? [])
    .filter(isTaskEntry)
    .filter((other) => other.item !== item && other.item.state === state && other.site.shape === site.shape)
    .sort((a, b) => Math.abs(a.item.line - item.line) - Math.abs(b.item.line - item.line))
    .map((other) => other.site.tick);
}

/** Whether the tool that reads this task has a way to write a state. */
export function canHold(source: Source, tick: Tick, state: TaskState): boolean {
  return !statesLacking(source, tick).includes(state);
}

function markings(reading: PlanReading, task: TaskEntry, state: TaskState, marks: Marks): Splice[][] {
  const { source } = reading;
  const { tick } = task.site;
  const beside = neighbours(reading, task, state);
  if (tick.form === 'cell') return setCell(tick, state, beside, source.terms, marks);
  if (tick.form === 'text') return setText(source.outline.text, tick, state, beside, marks);
  if (tick.form === 'keyword') {
    const { start, end, words } = tick.keyword;
    return (words[state] ?? []).map((text) => [{ start, end, text }]);
  }
  const { box } = tick;
  const own = box.bracketed ? askDialects(source, ({ boxes }) => boxes?.[state]) : null;
  if (!own && (state === 'open' || state === 'done'))
    return setBox(box, state === 'done', beside).map((splice) => [splice]);
  const used = beside.flatMap((other) => (other.form === 'box' && other.box.written === '~' ? '~' : []));
  const mark = own ?? used[0] ?? BOXES[state];
  return [[{ start: box.start, end: box.end, text: box.bracketed ? mark : `[${mark}]` }]];
}

/** The ways to give a task a state, following the file's own convention first. */
export function stateCandidates(
  reading: PlanReading,
  task: TaskEntry,
  to: TaskState,
  marks: Marks,
): Splice[][] {
  const { source } = reading;
  const repetition = to === 'done' && repetitionOf(source, task, marks.day);
  if (repetition) return [repetition.edits];
  const { first: line, tick, cuts, shape } = task.site;
  const change = { line, from: task.item.state, to, today: marks.day, nextDay };
  const isBoxedItem = tick.form === 'box' && shape === 'item';
  const more = isBoxedItem
    ? dialectsOf(source).flatMap(({ alsoWrites }) => alsoWrites?.(source, change) ?? [])
    : [];
  const ways = markings(reading, task, to, marks).map((splices) => [...splices, ...cuts.map(removal)]);
  return more.length > 0 ? [...ways.map((splices) => [...more, ...splices]), ...ways] : ways;
}
