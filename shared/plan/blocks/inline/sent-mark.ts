import { perTerms, type Terms } from '../../../contract/terms';
import { isOneOf, unadorned, type Field } from '../../outline/fields';
import { withoutCuts, type Range } from '../../outline/lines';
import type { DraftState } from '../../types';

export interface StateMark {
  state: Exclude<DraftState, 'ready'>;
  status: string | null;
  cuts: Range[];
}

const markPattern = perTerms((terms) => {
  const word = `(?:${terms.pattern('sent', 'skipped')})`;
  return {
    word: new RegExp(word, 'i'),
    lead: new RegExp(String.raw`^(?:✅ )?(?:\[${word}\] ?|✅ ${word} ?[:—–-] ?)`, 'i'),
    tail: new RegExp(
      String.raw`(?:(?: [—–-])? ?✅ ?|(?<=~~) (?:[—–-] )?| [—–-] | [([]| )\**(${word})(?![a-z]).*$`,
      'gi',
    ),
  };
});

function stateOf(words: string, terms: Terms): StateMark['state'] {
  return terms.starts(words, 'skipped') ? 'skipped' : 'sent';
}

/** "SENT at 9:02" in a heading or routing line. A plain word counts only behind a tick or strike, or alone in brackets. */
export function readStateMark(text: string, terms: Terms): StateMark | null {
  const { word: anyWord, lead, tail } = markPattern(terms);
  if (!anyWord.test(text)) return null;
  const leading = lead.exec(text)?.[0];
  if (leading)
    return { state: stateOf(leading, terms), status: null, cuts: [{ start: 0, end: leading.length }] };
  const found = [...text.matchAll(tail)].find(({ 0: whole, 1: word = '', index }) => {
    const isShouted = word === word.toUpperCase() && word !== word.toLowerCase();
    const isSetOff =
      /✅/.test(whole.slice(0, 5)) ||
      text.slice(0, index).endsWith('~~') ||
      /^ [([]\S+(?: [^)\]]*\d[^)\]]*)?[)\]]$/.test(whole);
    const after = whole.slice(whole.indexOf(word) + word.length);
    const standsAlone =
      /^ [—–-] /.test(whole) || /^\W*(?:$|\d)/.test(after) || terms.starts(after, 'preposition');
    const isDenied = index === 0 || terms.ends(text.slice(0, index), 'negation', 'notYet');
    return !isDenied && (isSetOff || (isShouted && standsAlone));
  });
  if (!found) return null;
  const status = unadorned(
    found[0].slice(found[0].indexOf(found[1] ?? '') + (found[1]?.length ?? 0)),
  ).replace(/^\W+|[)\]]$/g, '');
  return {
    state: stateOf(found[1] ?? '', terms),
    status: status || null,
    cuts: [{ start: found.index, end: text.length }],
  };
}

/** Reads a heading's sent mark. In a heading, striking it out also means sent. */
export function readHeadingState(text: string, terms: Terms): StateMark | null {
  const mark = readStateMark(text, terms);
  const struck = /^~~.+~~/.exec(text.slice(0, mark?.cuts[0]?.start || undefined))?.[0];
  if (!struck || (!mark && struck !== text)) return mark;
  const strikes = [0, struck.length - 2].map((start) => ({ start, end: start + 2 }));
  return { state: 'sent', status: null, ...mark, cuts: [...strikes, ...(mark?.cuts ?? [])] };
}

export function withoutStateMarks(text: string, terms: Terms): string {
  return withoutCuts(text, readHeadingState(text, terms)?.cuts ?? []);
}

/** "**Sent:** 9:02" or "**Status:** Sent", but not "**Sent:** not yet". */
export function readStateField(field: Field | null, terms: Terms): Omit<StateMark, 'cuts'> | null {
  const value = unadorned(field?.value ?? '');
  if (isOneOf(field, 'sent', 'skipped')) {
    const isNegative =
      /^(?:false|\[ ?\]|[☐❌⬜]|[-—_\s]*$)/i.test(value) ||
      terms.starts(value, 'negation') ||
      terms.is(value, 'none', 'open');
    return isNegative ? null : { state: field.term === 'sent' ? 'sent' : 'skipped', status: value };
  }
  if (!isOneOf(field, 'status') || !terms.starts(value, 'sent', 'skipped')) return null;
  return { state: stateOf(value, terms), status: terms.is(value, 'sent', 'skipped') ? null : value };
}
