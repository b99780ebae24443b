import type { Terms } from '../../../contract/terms';
import { wordCount } from '../../blocks/inline/wording';
import type { Passage } from './passages';

// Which passages beside a message, or in it, are notes to the user.

/** Where a passage stands in its message, and what holds that message. */
export interface Placement {
  place: 'first' | 'middle' | 'last';
  wrapper: 'none' | 'quote' | 'fence';
}

export interface Ruling {
  /** Whether Copy gives the passage. */
  isInside: boolean;
  /** A ruling that is not sure is shown to the user as a doubt. */
  isSure: boolean;
  /** Finishes the sentence "It ...". */
  reason: string;
}

type Case = Passage & Placement & { terms: Terms };

const OUT = { isInside: false, isSure: true };
const LIKELY_OUT = { isInside: false, isSure: false };
const LIKELY_IN = { isInside: true, isSure: false };

/** "Bcc: …" is never message text. "cc: @dana" is, in a chat message. */
const isAddress = ({ terms, label, words, place }: Case): boolean =>
  place !== 'middle' && (terms.is(label, 'bcc') || (terms.is(label, 'cc') && /\w@\w/.test(words)));

/** "Internal:" and "Note for you:", but not "Private beta:" or "Question for you:". */
function hasPrivateLabel({ terms, label }: Case): boolean {
  const namesNote = terms.within(label, 'noteWord', 'caution');
  if (terms.ends(label, 'private')) return true;
  if (terms.within(label, 'private')) return namesNote || terms.within(label, 'message', 'body');
  return namesNote && terms.ends(label, 'forUser') && !terms.is(label, 'forUser');
}

const hasNoteLabel = ({ terms, label }: Case): boolean =>
  terms.opens(label, 'noteWord') || (wordCount(label) <= 3 && terms.ends(label, 'noteWord'));

const hasAnyLabel = (it: Case): boolean =>
  hasNoteLabel(it) || it.hasSign || it.terms.is(it.label, 'caution', 'forUser');

const isSetOff = (it: Case): boolean => it.isQuoted || it.isBracketed || hasAnyLabel(it);
const isAtEdge = ({ place }: Case): boolean => place !== 'middle';
const isBare = ({ wrapper }: Case): boolean => wrapper === 'none';
const isUnfenced = ({ wrapper }: Case): boolean => wrapper !== 'fence';
const speaksOfDraft = ({ terms, words }: Case): boolean => terms.within(words, 'aboutDraft');
const maySpeakOfDraft = ({ terms, words }: Case): boolean =>
  terms.within(words, 'aboutDraft', 'aboutSending');

/** "Internal use only", on a short line of its own. */
const isPrivateStamp = ({ terms, words }: Case): boolean =>
  wordCount(words) <= 8 && terms.starts(words, 'private') && !terms.within(words, 'finite');

const isRemarkInBrackets = ({ terms, isBracketed, words }: Case): boolean =>
  isBracketed && wordCount(words) >= 5 && !terms.starts(words, 'postscript') && !/[|·@#]|\/\//.test(words);

/** Messages have asides in round brackets too. A note to the user says "I" or "you", or gives an order. */
const isImpersonalAside = ({ terms, text, words }: Case): boolean =>
  text.startsWith('(') &&
  !terms.within(words, 'writer', 'reader', 'finite', 'negation') &&
  !terms.starts(words, 'verb');

const isLast = ({ place }: Case): boolean => place === 'last';

const RULES: [reason: string, verdict: typeof OUT, ...tests: ((it: Case) => boolean)[]][] = [
  ['names a recipient', OUT, isAddress],
  ['is a callout', OUT, isUnfenced, (it) => it.isCallout],
  ['is labelled as private', OUT, isUnfenced, hasPrivateLabel],
  ['is labelled as private', LIKELY_OUT, hasPrivateLabel],
  ['speaks of the draft itself', OUT, isUnfenced, isAtEdge, isSetOff, speaksOfDraft],
  ['is a note in a quote of its own', OUT, isUnfenced, isAtEdge, (it) => it.isQuoted, hasNoteLabel],
  ['is a note in a quote of its own', LIKELY_OUT, isUnfenced, (it) => it.isQuoted, hasAnyLabel],
  ['speaks of the draft itself', LIKELY_OUT, isUnfenced, isSetOff, maySpeakOfDraft],
  ['speaks of the draft itself', LIKELY_OUT, isBare, isAtEdge, speaksOfDraft],
  ['speaks of the draft itself', LIKELY_IN, isAtEdge, speaksOfDraft],
  ['is marked as private', LIKELY_OUT, isUnfenced, isLast, isPrivateStamp],
  ['reads as a note to you', LIKELY_OUT, isBare, isLast, hasNoteLabel],
  ['is in brackets', LIKELY_IN, isBare, isAtEdge, isRemarkInBrackets, isImpersonalAside],
  ['is set off as a remark', LIKELY_OUT, isAtEdge, (it) => isBare(it) || it.isQuoted, isRemarkInBrackets],
  ['may be a note to you', LIKELY_IN, isUnfenced, isAtEdge, hasNoteLabel],
  ['may be a note to you', LIKELY_IN, isUnfenced, isLast, hasAnyLabel],
  ['may be a note to you', LIKELY_IN, isBare, isLast, maySpeakOfDraft],
  ['is a quote of its own', LIKELY_IN, isLast, (it) => it.isQuoted && it.wrapper === 'quote'],
];

/** What the first rule that fits says of a passage. Null when it is plainly a part of the message. */
export function rulingOn(terms: Terms, passage: Passage, placement: Placement): Ruling | null {
  if (passage.isCode) return null;
  const it = { ...passage, ...placement, terms };
  const [reason, verdict] = RULES.find(([, , ...tests]) => tests.every((test) => test(it))) ?? [];
  return reason && verdict ? { ...verdict, reason } : null;
}

/** The same for a quote that stands beside a message, when it is no part of that message. */
export function rulingOnQuote(terms: Terms, quote: Passage): Ruling | null {
  const ruling = rulingOn(terms, quote, { place: 'first', wrapper: 'none' });
  return ruling?.isInside === false ? ruling : null;
}
