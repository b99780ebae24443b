import { fold } from '../../../contract/fold';
import { perSource, type Source } from '../../blocks/source';
import { withContent, type Line, type Span } from '../../outline/lines';
import { LEFT_OUT_BY_USER } from '../../reasons';
import type { Doubt } from '../../types';
import { isCode, isEnclosed, readBody, type Body } from './body';
import { signsOff } from './classes';
import { LIKELY_IN, rulingOn, type Placement, type Ruling } from './notes';
import { bodyPartsOf, type BodyPart, type BodyLine } from './body-parts';

export type RuledPassage = BodyPart & Ruling;

/** A body without the notes at its ends, and what is still in doubt about it. */
export interface Trimmed {
  body: Body;
  /** The lines that were taken off each end, ready to be shown beside the message. */
  above: Line[];
  below: Line[];
  doubts: Doubt[];
}

const LONGEST_KEY = 400;

/** The key under which a correction stores a body part. */
export const passageKey = (text: string): string => fold(text).slice(0, LONGEST_KEY);

const userRulings = perSource(({ contract }) => {
  const rulings = new Map<string, boolean>();
  for (const one of contract?.corrections ?? [])
    if (one.as === 'inside' || one.as === 'outside') rulings.set(one.words, one.as === 'inside');
  return rulings;
});

export function userRulingOn(source: Source, { text }: BodyPart): Ruling | undefined {
  const isInside = userRulings(source).size > 0 ? userRulings(source).get(passageKey(text)) : undefined;
  return isInside === undefined ? undefined : { isInside, isSure: true, reason: LEFT_OUT_BY_USER };
}

type Rule = (one: BodyPart, place: Placement['place']) => Ruling;

const PLAINLY_INSIDE: Ruling = { isInside: true, isSure: true, reason: '' };

/** Rules on the passages from each end inwards, and then on those that are left in the middle. */
function ruleOnAll(passages: BodyPart[], rule: Rule): RuledPassage[] {
  const ruled = passages.map((one) => ({ ...one, ...PLAINLY_INSIDE }));
  const isOut = (i: number, place: Placement['place']): boolean =>
    !Object.assign(ruled[i] as RuledPassage, rule(passages[i] as BodyPart, place)).isInside;
  let [first, last] = [0, passages.length - 1];
  // Sure notes at the start are dropped first, so that one of them is never the only part left.
  while (first < last && rule(passages[first] as BodyPart, 'first').isSure && isOut(first, 'first'))
    first += 1;
  while (first < last && isOut(last, 'last')) last -= 1;
  while (first < last && isOut(first, 'first')) first += 1;
  if (first === last) {
    // The last part left is the message. If it reads as a sure note, it is kept but shown as a doubt.
    const ruling = rule(passages[first] as BodyPart, 'first');
    const isNote = ruling.isSure && !ruling.isInside;
    Object.assign(ruled[first] as RuledPassage, isNote ? { ...ruling, ...LIKELY_IN } : PLAINLY_INSIDE);
  }
  for (let i = first + 1; i < last; i += 1) isOut(i, 'middle');
  return ruled;
}

const isSignOff = (source: Source, { text }: BodyPart): boolean =>
  signsOff(source, text.split('\n', 1)[0]?.trim() ?? '');

/** A note may run on for several paragraphs. Unless a signature follows, the next one is in doubt too. */
function doubtAfterNote(source: Source, kept: RuledPassage[]): void {
  const note = kept.findLastIndex(({ isInside, reason }) => !isInside && reason !== LEFT_OUT_BY_USER);
  const rest = note < 0 ? [] : kept.slice(note + 1);
  if (rest.some((one) => isSignOff(source, one))) return;
  for (const one of rest)
    if (one.reason === '') Object.assign(one, { isSure: false, reason: 'follows a note to you' });
}

function partOf(body: Body, texts: string[], { from, to }: Span): Body {
  const start = (body.rows[0] as Line).index;
  return {
    ...body,
    text: texts.slice(from - start, to - start).join('\n'),
    rows: body.rows.slice(from - start, to - start),
    firstPrefix: from > start ? body.prefix : body.firstPrefix,
    to: body.fence ? body.to : to,
  };
}

/** Widens a body to take in the neighbouring parts that the user has moved into the message. */
export function widened(source: Source, body: Body, beside: RuledPassage[], column: number): Body {
  const taken = beside.filter((one) => userRulingOn(source, one)?.isInside);
  if (taken.length === 0) return body;
  const from = Math.min((body.rows[0] as Line).index, ...taken.map((one) => one.from));
  const to = Math.max(body.to, ...taken.map((one) => one.to));
  return readBody(source, { from, to }, column) ?? body;
}

const doubtOf = ({ from, to, text, isInside, reason }: RuledPassage): Doubt => ({
  first: from + 1,
  last: to,
  text,
  isInside,
  reason,
});

/**
 * Builds the function that rules on each part of this body, from the note rules and the user's corrections.
 */
function rulesFor(source: Source, body: Body, passages: BodyPart[], isBoundedByUser: boolean): Rule {
  const wrapper = body.fence ? 'fence' : isEnclosed(body) ? 'quote' : 'none';
  const signed = passages.findLast((one, i) => i > 0 && isSignOff(source, one))?.from;
  const hasSections = passages.filter(({ hasBoldLabel }) => hasBoldLabel).length > 1;
  const introduced = new Set(passages.filter((_, i) => /[:：][*_]*$/.test(passages[i - 1]?.text ?? '')));
  return (one, place) => {
    const signature = signed === undefined ? 'none' : signed < one.from ? 'above' : 'below';
    const placement = { place, wrapper, signature, isIntroduced: introduced.has(one), hasSections } as const;
    // If the user has set the message's ends, the rules apply only to its middle.
    const isRuled = body.suffix === '' && (!isBoundedByUser || place === 'middle');
    const ruling = isRuled ? rulingOn(source.terms, one, placement) : null;
    // Plandeck fences an edit with tildes when it could be misread, so everything in such a fence is the
    // message.
    const isKept = ruling !== null && body.fence?.run.startsWith('~') === true;
    return userRulingOn(source, one) ?? (isKept ? { ...ruling, ...LIKELY_IN } : (ruling ?? PLAINLY_INSIDE));
  };
}

/** A message that is all one callout starts below the callout's title. */
function withoutCalloutTitle(rows: BodyLine[]): BodyLine[] {
  const isOneCallout = rows.length > 1 && rows.every(({ line }) => line.quote > 0);
  return isOneCallout && /^\[![\w-]+\]/.test(rows[0]?.text ?? '') ? rows.slice(1) : rows;
}

/**
 * Takes the notes to the user off a body. A note in the middle stays in the body, as a doubt that Copy leaves out.
 * `beside` are doubtful passages outside the body.
 */
export function trimmed(
  source: Source,
  body: Body,
  beside: RuledPassage[],
  isBoundedByUser: boolean,
): Trimmed {
  if (isCode(body)) return { body, above: [], below: [], doubts: [] };
  const texts = body.text.split('\n');
  const rows = body.rows.map((line, i) => ({ line, text: texts[i] ?? '' }));
  const said = body.fence ? rows : withoutCalloutTitle(rows);
  const passages = bodyPartsOf(source, said);
  const ruled = ruleOnAll(passages, rulesFor(source, body, passages, isBoundedByUser));
  const [first, last] = [ruled.findIndex((one) => one.isInside), ruled.findLastIndex((one) => one.isInside)];
  const kept = ruled.slice(first, last + 1);
  doubtAfterNote(source, kept);
  const doubts = [
    ...ruled.filter((one) => !one.isSure || (!one.isInside && kept.includes(one))),
    ...beside.filter((one) => !one.isSure && !userRulingOn(source, one)),
  ]
    .sort((a, b) => a.from - b.from)
    .map(doubtOf);
  if (kept.length === 0 || (kept.length === ruled.length && said === rows))
    return { body, above: [], below: [], doubts };

  const span = { from: (kept[0] as BodyPart).from, to: (kept.at(-1) as BodyPart).to };
  const shown = (isWanted: (index: number) => boolean): Line[] =>
    rows
      .filter(({ line }) => isWanted(line.index))
      .map(({ line, text }) => (body.fence ? withContent(line, text.trim()) : line));
  return {
    body: partOf(body, texts, span),
    above: shown((index) => index < span.from),
    below: shown((index) => index >= span.to),
    doubts,
  };
}
