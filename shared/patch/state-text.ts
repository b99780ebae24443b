import { LINE_METADATA } from '../plan/blocks/inline/done-mark';
import type { TaskMark } from '../plan/blocks/inline/stamp';
import type { Tick } from '../plan/candidates/tasks/words';
import { shifted, withoutCuts } from '../plan/outline/lines';
import type { TaskState } from '../plan/types';
import type { Marks } from './marks';
import { applySplices, insertion, removal } from './splice';
import type { Splice } from './types';

type TextTick = Extract<Tick, { form: 'text' }>;

const isBalanced = (text: string): boolean =>
  [/\*\*/g, /`/g, /[[\]]/g, /[()]/g].every((mark) => (text.match(mark)?.length ?? 0) % 2 === 0);

/** Matches a bold title: bold words that the sentence does not continue, apart from a remark in brackets. */
const BOLD_TITLE = /^\*\*(?!\[)[^*]*(?:\.\*\*|[^*:：]\*\*(?=(?: ?\([^)]*\))?(?:\.?$| ?[—–]| - )))/;

/**
 * The length of the title to strike out: the bold lead, or the words before a dash. A label or tag alone is
 * no title.
 */
function titleLength(words: string): number {
  const bold = BOLD_TITLE.exec(words)?.[0];
  if (bold) return bold.length;
  // Two dashes may set off an aside, and one between numbers is a range.
  const [title = '', ...rest] = words.split(/(?<!\](?:\*\*)?) [—–-] /);
  const isRange = /\d(?: ?[ap]m)?$/i.test(title) && /^[$€£]?\d/.test(rest[0] ?? '');
  return rest.length === 1 && !isRange && isBalanced(title) ? title.length : words.length;
}

/** Marks a task in the same way as the nearest finished one, but without that one's date. */
function copied(model: TaskMark, canStrike: boolean, titleEnd: number, end: number): Splice[] {
  const undated = (text: string): string => text.replace(/[ ,]+(?:[a-z]{2} )?\(?\d[\d:/.-]*\)?/g, '');
  const strike = model.struck && canStrike ? '~~' : '';
  const markedLength = model.cuts.reduce((sum, cut) => sum + cut.end - cut.start, model.text.length);
  const tailAt = strike || model.cuts.at(-1)?.end !== markedLength ? titleEnd : end;
  return [insertion(0, undated(model.lead) + strike), insertion(tailAt, strike + undated(model.tail))].filter(
    ({ text }) => text,
  );
}

/** The ways to mark an open task's words with a state. Offsets count from the start of those words. */
function markings(
  written: string,
  state: TaskMark['state'],
  model: TaskMark | undefined,
  marks: Marks,
): Splice[][] {
  const words = written
    .replace(/ %%(?:(?!%%).)*(?:%%)?$/, '')
    .replace(LINE_METADATA, '')
    .trimEnd();
  const [titleEnd, end] = [titleLength(words), words.length];
  const canStrike = !words.includes('~~') && words.split('**').length % 2 === 1;
  const strike = canStrike && (state === 'done' || state === 'cancelled') ? '~~' : '';
  const stamped = (canStrike ? [titleEnd, end] : [end]).map((at) =>
    [insertion(0, strike), insertion(at, strike + marks.stamp(state))].filter(({ text }) => text),
  );
  if (state !== 'done') return stamped;
  const own =
    model && !/\d\d:\d\d/.test(model.tail) && !model.lead.includes('SENT')
      ? [copied(model, canStrike, titleEnd, end)]
      : [];
  return [...own, ...stamped, [insertion(0, '✅ ')], [insertion(0, `${marks.doneWord}: `)]];
}

function cleared({ start, mark }: TextTick, beside: Tick[]): Splice[][] {
  const cuts = shifted(mark?.cuts ?? [], start).map(removal);
  const square = beside.flatMap((other) =>
    other.form === 'box' && !other.box.bracketed ? other.box : [],
  )[0];
  const wasSquare = square && mark?.lead === '✅ ' && cuts.length === 1;
  return wasSquare ? [[{ start, end: start + 1, text: square.written }], cuts] : [cuts];
}

/** The ways to give a state to words with no box. `text` is the file's. */
export function setText(
  text: string,
  tick: TextTick,
  state: TaskState,
  beside: Tick[],
  marks: Marks,
): Splice[][] {
  if (state === 'open') return cleared(tick, beside);
  const { start, end, written, mark } = tick;
  const model = beside.flatMap((other) => (other.form === 'text' ? (other.mark ?? []) : []))[0];
  const ways = markings(mark?.text ?? written, state, model, marks);
  if (!mark) return ways.map((splices) => splices.map((one) => insertion(start + one.start, one.text)));
  const bare = withoutCuts(text.slice(start, end), mark.cuts);
  return ways.map((splices) => [{ start, end, text: applySplices(bare, splices).replace(/\r\n?/g, '\n') }]);
}
