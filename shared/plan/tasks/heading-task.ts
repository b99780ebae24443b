import { hasCjk } from '../../contract/fold';
import { isOneOf } from '../fields';
import { isBlank, nextFilled, type Line } from '../lines';
import { renderInline } from '../markdown/inline';
import type { Found, Reading } from '../reading';
import { saysNone } from '../sections/none';
import type { Region } from '../sections/region';
import { paragraphAfter, type Tick } from '../sites';
import type { Task } from '../types';
import { readBox } from './box';
import { readDoneMark, statusOf } from './done-mark';
import { isOrder } from './orders';
import { addTask } from './task';

const NUMBERING =
  /^(?:[^\w\s*~]{1,4} )?(?:\d{1,2}[.)]|\d\ufe0f?\u20e3|#\d+[:.]?|(?:task|priority|action|item) #?\d+ ?[:.—–-]) /i;

export function isNumberedHeading(text: string): boolean {
  return NUMBERING.test(text.replace(/^[*~]+/, ''));
}

/** Long enough to say what to do, rather than to name a group. */
export function isSentence(text: string): boolean {
  const words = text.replace(/[*~]/g, '').replace(NUMBERING, '');
  return !/[:：]/.test(words.slice(-1)) && (hasCjk(words) ? words.length >= 6 : words.split(' ').length >= 3);
}

/** Under a tasks heading, "1. Renew the lease" over prose is a task, while "1. Work" over a list is a group. */
export function isHeadingTask(reading: Reading, region: Region): boolean {
  const { heading, parent, label } = region;
  if (!heading) return false;
  if (readBox(heading.text, 0)?.text) return true;
  const isListed = parent?.kind === 'tasks' && region.kind === 'tasks';
  // "2. Finish the quote" under "Afternoon"
  const isDue =
    parent?.typedBy === 'nothing' &&
    isNumberedHeading(label) &&
    reading.terms.within(parent.label, 'when') &&
    !parent.isIntro &&
    isOrder(label, reading.terms);
  if (!parent || !(isListed || isDue) || region.match?.extent === 'whole') return false;
  const lines = reading.lines
    .slice(region.from, region.to)
    .filter((line) => !isBlank(line) && !reading.isNote(line));
  if (lines.some((line) => line.role === 'text' && readBox(line.content, 0))) return false;

  const lists = lines.filter((line) => line.marker || line.content.startsWith('|'));
  const field = reading.field(lines[0]);
  const startsWithField = isOneOf(field, 'aside', 'status') && field.value !== '';
  if (region.drafts.length > 0 && !isSentence(label)) return false;
  if (isNumberedHeading(label)) return startsWithField || isSentence(label) || lists.length === 0;
  if (startsWithField) return region.typedBy === 'parent' && lists.every((line) => reading.field(line));
  const isOpeningStatement =
    heading.style === 'bold' && nextFilled(reading.lines, parent.from) === heading.from;
  return (
    isOpeningStatement &&
    lists.length === 0 &&
    isSentence(label) &&
    !/[:：]/.test(label) &&
    !saysNone(label, reading.terms)
  );
}

export function takeHeadingTask(reading: Reading, region: Region, notes: Line[]): Found<Task> | null {
  const { heading } = region;
  if (!heading) return null;
  const first = reading.line(heading.from);
  const boxed = readBox(heading.text, first.start + heading.textAt);
  const number = boxed ? '' : (NUMBERING.exec(heading.text)?.[0] ?? '');
  const source = boxed?.text ?? heading.text.slice(number.length);
  const start = first.start + heading.textAt + number.length;
  const mark = readDoneMark(source, reading.terms);
  const tick: Tick = boxed
    ? { form: 'box', box: boxed.box }
    : { form: 'text', start, end: start + source.length, written: source, mark };
  const done = boxed ? boxed.box.ticked : mark !== null;
  return addTask(
    { reading, region, unboxed: false },
    {
      source,
      title: renderInline(`${number}${done && mark ? mark.text : source}`),
      details: [],
      done,
      status: done ? statusOf(mark) : null,
      site: {
        type: 'task',
        shape: 'heading',
        first,
        tick,
        notes: reading.notesIn(notes),
        noteOpening: paragraphAfter(reading.line(heading.to - 1)),
      },
    },
  );
}
