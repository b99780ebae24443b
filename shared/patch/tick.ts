import type { Found, Reading } from '../plan/reading';
import { shifted, type Box, type DoneMark, type TaskSite, type Tick } from '../plan/sites';
import { LINE_METADATA } from '../plan/tasks/done-mark';
import type { Task, TaskState } from '../plan/types';
import type { Marks } from './marks';
import { insertion, removal } from './splice';
import type { Splice } from './types';

type TextTick = Extract<Tick, { form: 'text' }>;
type CellTick = Extract<Tick, { form: 'cell' }>;

/** How the other tasks of its section are marked, the nearest first. */
function neighbours(section: Found[], { item, site }: Found<Task>, done: boolean): Tick[] {
  return section
    .filter((other) => other.item !== item && other.item.type === 'task' && other.item.done === done)
    .sort((a, b) => Math.abs(a.item.line - item.line) - Math.abs(b.item.line - item.line))
    .map((other) => other.site as TaskSite)
    .filter(({ shape }) => shape === site.shape)
    .map(({ tick }) => tick);
}

/** The ways to set a box, the most fitting first. */
export function setBox(box: Box, ticked: boolean, beside: Tick[] = []): Splice[] {
  const used = beside.flatMap((tick) =>
    tick.form === 'box' && tick.box.bracketed === box.bracketed ? [tick.box.written] : [],
  );
  const isEmoji = /^[⬜◻🔲🔳]/u.test(box.written);
  const ballots = ticked ? [isEmoji ? '✅' : (used[0] ?? '☑'), '☑'] : [used[0] ?? '☐'];
  const brackets = ticked ? [used.length > 0 && used.every((mark) => mark === 'X') ? 'X' : 'x'] : [' '];
  return (box.bracketed ? brackets : ballots).map((text) => ({ start: box.start, end: box.end, text }));
}

/** The bold lead, or the words before a dash: what gets struck. */
function titleLength(words: string): number {
  const bold = /^\*\*[^*]+(?:[:：.]\*\*|\*\*(?=$| ?[—–:：(]| - ))/.exec(words)?.[0];
  const dash = / [—–-] /.exec(words)?.index;
  const isWhole = (text: string): boolean =>
    [/\*\*/g, /`/g, /[[\]]/g, /[()]/g].every((mark) => (text.match(mark)?.length ?? 0) % 2 === 0);
  return bold?.length ?? (dash && isWhole(words.slice(0, dash)) ? dash : words.length);
}

function markText({ start, written }: TextTick, model: DoneMark | undefined, marks: Marks): Splice[][] {
  const words = written.replace(LINE_METADATA, '').trimEnd();
  const [titleEnd, end] = [start + titleLength(words), start + words.length];
  const canStrike = !words.includes('~~') && words.split('**').length % 2 === 1;
  const stamped = canStrike
    ? [insertion(start, '~~'), insertion(titleEnd, `~~${marks.done()}`)]
    : [insertion(end, marks.done())];
  const fallbacks = [stamped, [insertion(start, '✅ ')], [insertion(start, `${marks.doneWord}: `)]];
  if (!model || /\d\d:\d\d/.test(model.tail)) return fallbacks;
  const undated = (text: string): string => text.replace(/[ ,]+(?:(?:at|on) )?\(?\d[\d:/.-]*\)?/g, '');
  const strike = model.struck && canStrike ? '~~' : '';
  const tailAt =
    strike ||
    model.cuts.at(-1)?.end !==
      model.text.length + model.cuts.reduce((sum, cut) => sum + cut.end - cut.start, 0)
      ? titleEnd
      : end;
  const copied = [
    insertion(start, undated(model.lead) + strike),
    insertion(tailAt, strike + undated(model.tail)),
  ];
  return [copied.filter(({ text }) => text), ...fallbacks];
}

/** A bare status is replaced. One that says more is kept, behind a tick. */
function markCell(cell: CellTick, beside: Tick[], reading: Reading): Splice[][] {
  const { start, end, written } = cell;
  const isBare = !/[\p{L}\p{N}]/u.test(written) || reading.terms.is(written, 'open');
  if (!isBare) return [[insertion(start, '✅ ')], [insertion(start, 'Done: ')]];
  const used = beside.flatMap((tick) =>
    tick.form === 'cell' && (tick.written.length <= 2 || reading.terms.is(tick.written, 'done'))
      ? [tick.written]
      : [],
  );
  const own = /^[\p{L} ]+$/u.test(written) ? 'Done' : /\p{L}/u.test(written) ? '✅ Done' : '✅';
  return [...used.slice(0, 1), own, 'Done'].map((text) => [{ start, end, text }]);
}

function unmarkCell({ start, end, written }: CellTick, beside: Tick[], reading: Reading): Splice[][] {
  const [lead = ''] = /^(?:✅ |Done: )/.exec(written) ?? [];
  const isBare = !/[\p{L}\p{N}]/u.test(written) || reading.terms.is(written, 'done');
  if (!isBare) return [[removal({ start, end: start + lead.length })], [insertion(start, 'Open, was: ')]];
  const used = beside.flatMap((tick) =>
    tick.form === 'cell' && (tick.written.length <= 2 || reading.terms.is(tick.written, 'open'))
      ? [tick.written]
      : [],
  );
  return [...used.slice(0, 1), 'Open'].map((text) => [{ start, end, text }]);
}

/** The ways to tick or untick a task, following the file's own convention first. */
export function tickCandidates(
  reading: Reading,
  section: Found[],
  task: Found<Task>,
  done: boolean,
  marks: Marks,
): Splice[][] {
  const { tick } = task.site;
  const beside = neighbours(section, task, done);
  if (tick.form === 'box') return setBox(tick.box, done, beside).map((splice) => [splice]);
  if (tick.form === 'cell') return (done ? markCell : unmarkCell)(tick, beside, reading);
  if (done)
    return markText(
      tick,
      beside.flatMap((other) => (other.form === 'text' ? (other.mark ?? []) : []))[0],
      marks,
    );
  const cuts = shifted(tick.mark?.cuts ?? [], tick.start).map(removal);
  const square = beside.find((other) => other.form === 'box' && !other.box.bracketed);
  const isSquareTick = square?.form === 'box' && tick.mark?.lead === '✅ ' && cuts.length === 1;
  return isSquareTick
    ? [[{ start: tick.start, end: tick.start + 1, text: square.box.written }], cuts]
    : [cuts];
}

const BOX_OF_STATE = { open: ' ', doing: '/', cancelled: '-', deferred: '>' };

export function stateCandidates(
  reading: Reading,
  section: Found[],
  task: Found<Task>,
  state: TaskState,
  marks: Marks,
): Splice[][] {
  const { tick } = task.site;
  if (state === 'done' || (state === 'open' && task.item.done))
    return tickCandidates(reading, section, task, state === 'done', marks);
  const written = BOX_OF_STATE[state];
  if (tick.form === 'box') return [[{ ...tick.box, text: tick.box.bracketed ? written : `[${written}]` }]];
  return [[insertion(tick.start, `[${written}] `)]];
}
