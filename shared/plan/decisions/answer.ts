import { fold } from '../../contract/fold';
import { perTerms, type Terms } from '../../contract/terms';
import { isOneOf, splitStamp, unadorned } from '../fields';
import type { Line } from '../lines';
import type { Reading } from '../reading';

interface Keyed {
  key: string;
  text: string;
}

export interface Answer {
  answer: string;
  status: string | null;
}

/** The words of a line's answer, unless it is a blank left to be filled in. */
export function answerOn(reading: Reading, line: Line | undefined): string | null {
  const field = reading.field(line);
  // "Decision:" may as well introduce the question, so it counts only when it names an option.
  const namesOption =
    isOneOf(field, 'question') &&
    /^decision$/i.test(field.label) &&
    /^\W*(?:Option \w|[A-H])\W*(?:$|[—–(,.-])/.test(field.value);
  if (!field || !(isOneOf(field, 'decided') || namesOption)) return null;
  if (splitStamp(field.value).stamp) return field.value;
  const isPlaceholder =
    !fold(field.value) ||
    reading.terms.is(field.value, 'open') ||
    /^\W*(tbd|not yet)\W*$|^[*_]*[[(<].*[\])>][*_]*$/i.test(field.value);
  return isPlaceholder ? null : field.value;
}

/** One of our marks, or an answer that the agent wrote down. */
export function isMark(reading: Reading, line: Line | undefined): boolean {
  return reading.isNote(line) || answerOn(reading, line) !== null;
}

export function recommends(reading: Reading, line: Line): boolean {
  if (line.role !== 'text' && line.role !== 'heading') return false;
  const opening = line.content.split(' ', 4).join(' ');
  return (
    isOneOf(reading.field(line), 'recommendation') ||
    reading.terms.starts(opening, 'recommendation') ||
    (/^\W*(I|we|my|je|ich)\b/i.test(opening) && reading.terms.within(opening, 'recommends'))
  );
}

/** A line that comes after the options, and so ends them. */
export function isVerdict(reading: Reading, line: Line): boolean {
  return isMark(reading, line) || isOneOf(reading.field(line), 'decided') || recommends(reading, line);
}

const keyPatterns = perTerms((terms) => ({
  named: new RegExp(
    String.raw`(?:${terms.pattern('option')}) ?#?([a-z]|\d\d?)(?![a-z\d])|\(([a-z]|\d)\)|(?<![a-z])([a-z])[案안]`,
    'i',
  ),
  verb: new RegExp(
    String.raw`(?<![a-z])(?:${terms.pattern('recommends', 'recommendation')})(?![a-z])(.{0,120})`,
    'gi',
  ),
}));

/** "B", "**B** because", "go with B.", but not the article in "A small step". */
const BARE_KEY =
  /^(?:\W|\b(?:is|to|for|with|go|toward|towards|going)\b){0,24}?(?:([B-HJ-Z]|[1-9])(?![\w%'’-]|[.,:]\d)|(A)(?![\w'’-])(?! (?!because|since|as\b|for\b|is\b|given|but\b|if\b|now\b|over\b|unless)[a-z])|([a-h])(?=\)|\*\*|\.?\s*$|[,.;] | [—–-] ))/;

/** The option that these words start by naming, by its key or by its text. */
function namedOption(words: string, options: Keyed[], terms: Terms): string | null {
  const named = keyPatterns(terms).named.exec(words);
  const keys = [BARE_KEY.exec(words), named].map((found) => found?.slice(1).find(Boolean)?.toUpperCase());
  const key = keys.find((candidate) => options.some((option) => option.key === candidate));
  if (key) return key;
  const [clause = ''] = words.replace(/^\W+/, '').split(/[—–;,.(]| - | because | over /);
  const folded = ` ${fold(clause)} `;
  const byText = options.filter(({ text }) => {
    const name = fold(text.split(/[—–:(]| - /)[0] ?? '');
    return (
      name !== '' && (folded.includes(` ${name} `) || (folded.length > 5 && ` ${name} `.includes(folded)))
    );
  });
  return byText.length === 1 ? (byText[0] as Keyed).key : null;
}

export function readAnswer(value: string, options: Keyed[], terms: Terms): Answer {
  const { words, stamp } = splitStamp(value);
  const exact = options.find(({ key }) => words === `Option ${key}`);
  // What the user typed stays their words, even when it starts like a key.
  if (exact || stamp) return { answer: exact?.key ?? words, status: stamp };
  const key = namedOption(words, options, terms);
  const plain = unadorned(words);
  return key ? { answer: key, status: plain === key ? null : plain } : { answer: plain, status: null };
}

/** A flag in an option's own text. It is taken out, as the screen marks the option itself. */
export const recommendedFlag = perTerms(
  (terms) =>
    new RegExp(
      String.raw` ?(?:⭐\ufe0f? ?)?[*_]{0,2}[(（[【](?:⭐ ?)?(?:my )?(?:${terms.pattern('recommendation')})[)）\]】][*_]{0,2}`,
      'i',
    ),
);

export function findRecommended(texts: string[], options: Keyed[], terms: Terms): string | null {
  const flagged = options.filter(
    ({ text }) =>
      recommendedFlag(terms).test(text) ||
      /⭐|★|(?:[—–←,-] |\()\W*recommended\b|^\W*recommended\b|[←(] ?my (?:pick|choice|vote)/i.test(text),
  );
  if (flagged.length === 1) return (flagged[0] as Keyed).key;
  const { verb, named } = keyPatterns(terms);
  for (const text of texts)
    for (const found of text.matchAll(verb)) {
      const before = text.slice(Math.max(0, found.index - 40), found.index);
      if (/(?:\bnot|n['’]t|never)\W*$/i.test(before) || /^\W*(?:against|not)\b/i.test(found[1] ?? ''))
        continue;
      const subject = /\b(?:is|would be)(?: \w+)? \W*$/.test(before)
        ? (named.exec(before)?.[0] ?? /\b[A-H]\b/.exec(before)?.[0])
        : undefined;
      const key = namedOption(subject ?? found[1] ?? '', options, terms);
      if (key) return key;
    }
  return null;
}
