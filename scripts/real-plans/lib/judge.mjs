// Compares what Plandeck read in one file with that file's labels.

/**
 * @typedef {import('./sets.mjs').LabelledFile} LabelledFile
 * @typedef {object} Finding What became of one sure label, or of one item that no label covers.
 * @property {'boxes' | 'tasks' | 'decisions' | 'drafts'} group
 * @property {'right' | 'inexact' | 'missed' | 'false'} outcome
 * @property {number} line
 * @property {boolean} [hasMaybe] Whether a maybe stands on the label.
 */

const BOX = /^[\s>]*(?:[-*+]|\d+[.)])\s+\[[ xX/~-]?\](?!\()/;
const OPENING_LABEL = /^[^\n:：]{1,40}[:：]/;
/** A decision or a draft may start at its heading, a little above the labelled lines. */
const LINES_ABOVE = { task: 0, decision: 3, draft: 3 };
/** The end of a line identifies it, since its start may be a label that the body leaves out. */
const LINE_END = 30;

const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');
const linesOf = (label, lines) => lines.slice(label.first - 1, label.last);
const startsAt = (item, label, kind) =>
  item.line >= label.first - LINES_ABOVE[kind] && item.line <= label.last;

/** Whether an item is the labelled one. */
const IS_LABELLED = {
  task: (item, label) => item.line === label.first,
  decision: (item, label) => startsAt(item, label, 'decision'),
  draft: (item, label, lines) =>
    item.line <= label.last &&
    linesOf(label, lines)
      .map(letters)
      .some((line) => line && letters(item.body).includes(line.slice(-LINE_END))),
};

/** A body is exact when it has the labelled words, with or without a "Label:" that opens them. */
function hasExactBody(draft, label, lines) {
  const whole = linesOf(label, lines).join('\n');
  return [whole, whole.replace(OPENING_LABEL, '')].some((text) => letters(text) === letters(draft.body));
}

function outcomeOf(item, label, lines) {
  if (!item) return 'missed';
  return label.kind === 'draft' && !hasExactBody(item, label, lines) ? 'inexact' : 'right';
}

/** @type {(maybe: { type: string, line: number, endLine?: number }, label: import('./sets.mjs').Label) => boolean} */
export const standsOn = (maybe, label) =>
  maybe.type === label.kind &&
  maybe.line <= label.last &&
  (maybe.endLine ?? maybe.line) >= label.first - LINES_ABOVE[label.kind];

function judgeKind(kind, plan, { labels, lines }) {
  const groupAt = (line) => (kind === 'task' && BOX.test(lines[line - 1] ?? '') ? 'boxes' : `${kind}s`);
  const unmatched = new Set(plan[`${kind}s`]);
  const findings = [];
  for (const label of labels.filter((each) => each.kind === kind).sort((a, b) => a.first - b.first)) {
    const fitting = [...unmatched].filter((item) => IS_LABELLED[kind](item, label, lines));
    const item = fitting.findLast(({ line }) => line <= label.first) ?? fitting[0];
    unmatched.delete(item);
    if (!label.sure) continue;
    const hasMaybe = (plan.maybe ?? []).some((maybe) => standsOn(maybe, label));
    findings.push({
      group: groupAt(label.first),
      outcome: outcomeOf(item, label, lines),
      line: label.first,
      hasMaybe,
    });
  }
  for (const item of unmatched) {
    const isArguable = labels.some((label) => !label.sure && startsAt(item, label, kind));
    if (!isArguable) findings.push({ group: groupAt(item.line), outcome: 'false', line: item.line });
  }
  return findings;
}

/**
 * `plan` is what `plandeck parse --json` prints. An unsure label counts neither for nor against it.
 * @type {(plan: object, file: LabelledFile) => Finding[]}
 */
export const judge = (plan, file) =>
  Object.keys(IS_LABELLED)
    .flatMap((kind) => judgeKind(kind, plan, file))
    .sort((a, b) => a.line - b.line);
