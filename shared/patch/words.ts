import { diffArrays } from 'diff';
import type { Range } from '../plan/outline/lines';
import { insertion } from './splice';
import type { Splice } from './types';

/** With more changed words than this, the whole text is replaced instead. */
const MOST_CHANGES = 200;

const wordsIn = (text: string): string[] => text.match(/\S+/g) ?? [];

/** Where each word stands. Marks, emphasis and line breaks may come between them. */
function placesOf(text: string, within: Range, words: string[]): Range[] | null {
  const room = text.slice(within.start, within.end);
  let at = Math.max(0, room.indexOf(words.join(' ')));
  const places: Range[] = [];
  for (const word of words) {
    const start = room.indexOf(word, at);
    if (start < 0) return null;
    at = start + word.length;
    places.push({ start: within.start + start, end: within.start + at });
  }
  return places;
}

/** The splices that turn the words `old` into `next`. The markup around unchanged words is kept. */
export function changedWords(text: string, within: Range, old: string, next: string): Splice[] {
  const [was, now] = [wordsIn(old), wordsIn(next)];
  const places = placesOf(text, within, was);
  if (!places?.length) return [];
  const parts = diffArrays(was, now, { maxEditLength: MOST_CHANGES }) ?? [
    { removed: true, added: false, value: was },
    { removed: false, added: true, value: now },
  ];
  const splices: Splice[] = [];
  let at = 0;
  for (const [i, { added, removed, value }] of parts.entries()) {
    const [before, first, last] = [
      places[at - 1],
      places[at] as Range,
      places[at + value.length - 1] as Range,
    ];
    if (!added) at += value.length;
    const coming = parts[i + 1]?.added ? parts[i + 1]?.value.join(' ') : undefined;
    if (removed && coming) splices.push({ start: first.start, end: last.end, text: coming });
    else if (removed)
      splices.push(withOneSpace(text, { start: first.start, end: last.end }, Boolean(before)));
    else if (added && !parts[i - 1]?.removed)
      splices.push(
        before ? insertion(before.end, ` ${value.join(' ')}`) : insertion(first.start, `${value.join(' ')} `),
      );
  }
  return splices;
}

function withOneSpace(text: string, { start, end }: Range, followsWord: boolean): Splice {
  if (followsWord && text[start - 1] === ' ') return { start: start - 1, end, text: '' };
  return { start, end: text[end] === ' ' ? end + 1 : end, text: '' };
}
