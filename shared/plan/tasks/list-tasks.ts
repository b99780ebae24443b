import { isOneOf } from '../fields';
import { innerPrefix, isNumbered, type Line } from '../lines';
import { dropStart, renderWrapped } from '../markdown/inline';
import type { Found, Reading } from '../reading';
import { isElement, plainText, type Rich, type RichElement } from '../rich';
import { saysNone } from '../sections/none';
import { lineAfter, type Tick } from '../sites';
import type { Task } from '../types';
import { readBox, type BoxedText } from './box';
import { readDoneMark, statusOf } from './done-mark';
import { isOrder } from './orders';
import { addTask, type TaskScope } from './task';

/** A list item that starts with a paragraph. */
interface Entry {
  item: RichElement;
  paragraph: RichElement;
  lines: [Line, ...Line[]];
  boxed: BoxedText | null;
}

const BOX_STATUS: Record<string, string> = {
  '/': 'in progress',
  '~': 'in progress',
  '-': 'cancelled',
  '>': 'deferred',
  '<': 'scheduled',
  '!': 'important',
  '?': 'question',
  '*': 'starred',
};

function entryOf(reading: Reading, item: Rich): Entry | null {
  if (!isElement(item, 'li')) return null;
  const [paragraph] = item.children;
  const [first, ...more] = (isElement(paragraph, 'p') && reading.sources.get(paragraph)) || [];
  if (!first || !isElement(paragraph)) return null;
  // Text that shared its line with a <details> tag has no place of its own to write to.
  if (!first.text.startsWith(first.content, first.contentAt)) return null;
  return {
    item,
    paragraph,
    lines: [first, ...more],
    boxed: readBox(first.content, first.start + first.contentAt),
  };
}

function sublists(item: RichElement): RichElement[] {
  return item.children.filter((child) => isElement(child, 'ul', 'ol'));
}

/** "**Work:**" over a sublist names a group; it is not itself something to do. */
function isGroupLabel(reading: Reading, { item, lines: [first] }: Entry): boolean {
  const inner = sublists(item).flatMap((list) => list.children);
  if (inner.length === 0 || isNumbered(first)) return false;
  const isBrief = first.content.split(' ').length <= 3;
  if (isBrief && /[:：](\*\*)?$/.test(first.content)) return true;
  const isBareName =
    isBrief && /^\S*\s?\*\*[^*]+\*\*$/.test(first.content) && !readDoneMark(first.content, reading.terms);
  return isBareName && inner.some((child) => entryOf(reading, child)?.boxed);
}

function isUnboxedTask({ reading, ordersOnly }: TaskScope, entry: Entry, besideBoxes: boolean): boolean {
  const [first] = entry.lines;
  if (ordersOnly) return isOrder(first.content, reading.terms);
  const mark = readDoneMark(first.content, reading.terms);
  if (besideBoxes) return mark !== null;
  const field = reading.field(first);
  const isRemark =
    isOneOf(field, 'aside', 'status', 'note', 'recommendation') &&
    !mark &&
    !reading.terms.is(field.label, 'task') &&
    !/\d/.test(field.label);
  const hasWords = /[\p{L}\p{N}]/u.test(first.content.replace(/<!--.*?-->/g, ''));
  return hasWords && !isRemark && !saysNone(first.content, reading.terms) && !isGroupLabel(reading, entry);
}

/** Takes the user's notes out of an item's sublists. */
function takeNotes(reading: Reading, item: RichElement): Line[] {
  const notes: Line[] = [];
  for (const list of sublists(item))
    list.children = list.children.filter((child) => {
      const entry = entryOf(reading, child);
      const isNote =
        entry?.lines.length === 1 && entry.item.children.length === 1 && reading.isNote(entry.lines[0]);
      if (isNote) notes.push(entry.lines[0]);
      return !isNote;
    });
  item.children = item.children.filter((child) => !isElement(child, 'ul', 'ol') || child.children.length > 0);
  return notes;
}

/** Remark has drawn the line with its marks, and its work is kept where only a box is in the way. */
function titleOf({ paragraph, lines: [first, ...more] }: Entry, shown: string): Rich[] {
  const dropped = first.content.slice(0, first.content.length - shown.length);
  const isPlainDrop =
    first.content.endsWith(shown) && plainText(paragraph.children.slice(0, 1)).startsWith(dropped);
  return isPlainDrop
    ? dropStart(paragraph.children, dropped.length)
    : renderWrapped([shown, ...more.map((line) => line.content)]);
}

/** Level with the sublist that it has, which would otherwise fall under the new item. */
function subItemIndent(first: Line, below: Line | undefined): string {
  const isSublist =
    below?.marker &&
    below.quote === first.quote &&
    (below.indent > first.indent + 1 || below.markerAt > first.markerAt + 1);
  return isSublist ? below.text.slice(0, below.markerAt) : innerPrefix(first).padEnd(first.markerAt + 2);
}

function takeTask(scope: TaskScope, entry: Entry): Found<Task> {
  const { reading } = scope;
  const { item, lines, boxed } = entry;
  const [first] = lines;
  const source = boxed?.text ?? first.content;
  const mark = readDoneMark(source, reading.terms);
  const done = boxed ? boxed.box.ticked : mark !== null;
  const start = first.start + first.contentAt;
  const tick: Tick = boxed
    ? { form: 'box', box: boxed.box }
    : { form: 'text', start, end: start + source.length, written: source, mark };
  const notes = reading.notesIn(takeNotes(reading, item));
  const last = lines.at(-1) ?? first;
  const found = addTask(scope, {
    source,
    title: titleOf(entry, done && mark ? mark.text : source),
    details: item.children.slice(1),
    done,
    status: (done ? statusOf(mark) : BOX_STATUS[boxed?.box.written ?? '']) ?? null,
    site: {
      type: 'task',
      shape: 'item',
      first,
      tick,
      notes,
      noteOpening: lineAfter(last, `${subItemIndent(first, reading.lines[last.index + 1])}- `),
    },
  });
  item.children = [found.slot];
  return found;
}

/** Turns a list's items into tasks. `descend` goes on looking inside each. */
export function takeListTasks(
  scope: TaskScope,
  list: RichElement,
  descend: (scope: TaskScope, nodes: Rich[]) => void,
): void {
  const { reading } = scope;
  const entries = list.children.map((item) => entryOf(reading, item));
  const markerOf = (entry: Entry | null): string | undefined => entry?.lines[0].marker?.replace(/\d+/, '');
  const boxedMarkers = new Set(entries.filter((entry) => entry?.boxed?.box.bracketed).map(markerOf));
  for (const [i, entry] of entries.entries()) {
    const item = list.children[i] as RichElement;
    const isTask =
      entry &&
      (entry.boxed
        ? entry.boxed.text !== ''
        : scope.unboxed && isUnboxedTask(scope, entry, boxedMarkers.has(markerOf(entry))));
    if (isTask) {
      const parent = takeTask(scope, entry);
      descend({ ...scope, unboxed: false, parent }, parent.item.details);
    } else {
      const isGroup =
        entry !== null && isGroupLabel(reading, entry) && !isOneOf(reading.field(entry.lines[0]), 'aside');
      descend({ ...scope, unboxed: scope.unboxed && isGroup }, item.children);
    }
  }
}
