import type { Terms } from '../../../contract/terms';
import { wordCount } from '../../blocks/inline/text-tests';
import type { BodyPart } from './body-parts';

// Which passages beside a message, or in it, are notes to the user.

/** Where a passage stands in its message, and what holds that message. */
export interface Placement {
  place: 'first' | 'middle' | 'last';
  wrapper: 'none' | 'quote' | 'fence';
  /** Whether the message's sign-off is above or below the part, if it has one. */
  signature: 'none' | 'above' | 'below';
  /** The passage above it ends in a colon. */
  isIntroduced: boolean;
  /** The message is set out under several bold labels. */
  hasSections: boolean;
}

export interface Ruling {
  /** Whether Copy gives the passage. */
  isInside: boolean;
  /** A ruling that is not sure is shown to the user as a doubt. */
  isSure: boolean;
  /** Finishes the sentence "It ...". */
  reason: string;
}

type Case = BodyPart & Placement & { terms: Terms };

const OUT = { isInside: false, isSure: true };
const LIKELY_OUT = { isInside: false, isSure: false };
export const LIKELY_IN = { isInside: true, isSure: false };

/**
 * Whether a part is an address line. "Bcc: …" always is, but "cc: @dana" in a chat message is message text.
 */
function isAddress({ terms, label, words, place, signature }: Case): boolean {
  const isMail = signature === 'above' || /\w@\w/.test(words);
  const isRouting = terms.is(label, 'bcc') || (isMail && terms.is(label, 'cc'));
  return place !== 'middle' && (isRouting || (signature === 'above' && terms.is(label, 'from')));
}

/** "Internal:" and "Note for you:", but not "Private beta:" or "Question for you:". */
function hasPrivateLabel({ terms, label }: Case): boolean {
  const namesNote = terms.within(label, 'noteWord', 'caution');
  if (terms.ends(label, 'private')) return true;
  if (terms.within(label, 'private')) return namesNote || terms.within(label, 'message', 'body');
  return namesNote && terms.ends(label, 'forUser') && !terms.is(label, 'forUser');
}

const hasNoteLabel = ({ terms, label }: Case): boolean =>
  terms.opens(label, 'noteWord') || (wordCount(label) <= 3 && terms.ends(label, 'noteWord'));

/** "For you:" and "Reminder for Robin:" name the one who reads the plan. */
function hasAddressedLabel({ terms, label, isLabelled }: Case): boolean {
  const [, opening, preposition = ''] = /^(.*?) ?(\S+) \p{Lu}\p{Ll}+$/u.exec(label) ?? [];
  const namesPerson = terms.is(preposition, 'addressing') && terms.is(opening ?? '', 'caution', 'noteWord');
  return isLabelled && (namesPerson || (terms.is(label, 'forUser') && terms.within(label, 'reader')));
}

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

/**
 * Whether a quote has a label or brackets that set it apart from the message. "Tweet 2:" and the like do not.
 */
const isLabelledQuote = (it: Case): boolean =>
  it.isQuoted &&
  (it.isBracketed || it.isLabelled) &&
  !it.terms.within(it.label, 'message', 'greeting', 'postscript');

/** "Here is the message:" */
const leadsUpToMessage = ({ terms, words }: Case): boolean =>
  /[:：]$/.test(words) &&
  wordCount(words) <= 7 &&
  terms.ends(words, 'body', 'reply') &&
  !terms.within(words, 'reader');

/** Below the signature, "She pays late" and "Chase her on Friday" are no contact details. */
const isTalkAfterSignature = ({ terms, words, signature }: Case): boolean =>
  signature === 'above' &&
  wordCount(words) >= 4 &&
  terms.starts(words, 'thirdPerson', 'verb') &&
  !/\/\/|\w\.\w/.test(words);

const isContactField = ({ terms, label, words }: Case): boolean =>
  label.length <= 3 || terms.within(label, 'contactLabel') || /\w@\w|\d[\d ()-]{7}/.test(words);

/** "Page: ./mill.html", set apart below the signature, is the agent's record. "Phone: …" is not. */
const isFieldAfterSignature = (it: Case): boolean =>
  it.signature === 'above' &&
  it.isLabelled &&
  !it.terms.starts(it.label, 'postscript') &&
  !isContactField(it);

const isLoneBoldLabel = ({ hasBoldLabel, hasSections }: Case): boolean => hasBoldLabel && !hasSections;
const isUnsigned = ({ signature }: Case): boolean => signature === 'none';
const isFirst = ({ place }: Case): boolean => place === 'first';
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
  ['is addressed to you', LIKELY_OUT, isUnfenced, isAtEdge, hasAddressedLabel],
  [
    'is a note in a quote of its own',
    LIKELY_OUT,
    (it) => isLast(it) || !isBare(it),
    isUnfenced,
    isAtEdge,
    isLabelledQuote,
    (it) => !it.isIntroduced && !it.hasSections,
  ],
  ['leads up to the message', LIKELY_OUT, isBare, isFirst, leadsUpToMessage],
  ['stands below the signature', LIKELY_OUT, isBare, isLast, isTalkAfterSignature],
  ['stands below the signature', LIKELY_OUT, isBare, isLast, isFieldAfterSignature],
  ['reads as a note to you', LIKELY_OUT, isUnfenced, isAtEdge, hasNoteLabel, isLoneBoldLabel],
  ['is marked as private', LIKELY_OUT, isUnfenced, isLast, isPrivateStamp],
  ['reads as a note to you', LIKELY_OUT, isBare, isLast, hasNoteLabel],
  ['is in brackets', LIKELY_IN, isBare, isAtEdge, isRemarkInBrackets, isImpersonalAside],
  ['is set off as a remark', LIKELY_OUT, isAtEdge, (it) => isBare(it) || it.isQuoted, isRemarkInBrackets],
  ['may be a note to you', LIKELY_IN, isUnfenced, isAtEdge, hasNoteLabel],
  ['may be a note to you', LIKELY_IN, isUnfenced, isLast, hasAnyLabel],
  ['may be a note to you', LIKELY_IN, isBare, isLast, maySpeakOfDraft],
  [
    'may be a note to you',
    LIKELY_IN,
    isBare,
    isLast,
    (it) => it.isLabelled && it.terms.is(it.label, 'remark'),
  ],
  [
    'may be a note to you',
    LIKELY_IN,
    isBare,
    isUnsigned,
    (it) => it.isLabelled && !it.hasSections,
    hasNoteLabel,
  ],
  ['stands below the signature', LIKELY_IN, isLast, isTalkAfterSignature],
  ['is a quote of its own', LIKELY_IN, isLast, isUnfenced, (it) => it.isQuoted && !it.isIntroduced],
];

/** What the first rule that fits says of a passage. Null when it is plainly a part of the message. */
export function rulingOn(terms: Terms, passage: BodyPart, placement: Placement): Ruling | null {
  const { isCode, label, isQuoted, isBracketed, hasSign, isCallout } = passage;
  // Most passages are plain prose in the middle of a message, which no rule fits.
  const isPlain = label === '' && ![isQuoted, isBracketed, hasSign, isCallout].includes(true);
  if (isCode || (isPlain && placement.place === 'middle')) return null;
  const it = { ...passage, ...placement, terms };
  const [reason, verdict] = RULES.find(([, , ...tests]) => tests.every((test) => test(it))) ?? [];
  return reason && verdict ? { ...verdict, reason } : null;
}

/** Rules on a quote beside a message. Null unless the quote is a note to the user. */
export function rulingOnQuote(terms: Terms, quote: BodyPart): Ruling | null {
  const ruling = rulingOn(terms, quote, {
    place: 'first',
    wrapper: 'none',
    signature: 'none',
    isIntroduced: false,
    hasSections: false,
  });
  return ruling?.isInside === false ? ruling : null;
}
