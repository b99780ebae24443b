import { hasCjk } from '../../contract/fold';
import { perTerms, type Terms } from '../../contract/terms';
import { wordCount } from '../blocks/inline/text-tests';
import { askingSentences, lastClause } from '../candidates/decisions/asking';

// The answers to offer for a question that lists none. A wrong offer is worse than none, so each rule is narrow.

const YES_AND_NO = ['Yes', 'No'];
const LONGEST_SIDE = 10;
const SHORT_SIDE = 3;

const patternsOf = perTerms((terms) => ({
  either: new RegExp(
    String.raw`,? (?:${terms.pattern('either')})\.? |[，、,] ?(?:${terms.pattern('either')})`,
    'i',
  ),
  opening: new RegExp(String.raw`^(?:(?:${terms.pattern('beforeSides')}) )+`, 'i'),
  request: new RegExp(String.raw`^.*(?:${terms.pattern('requesting')}) `, 'i'),
  orFirst: new RegExp(String.raw`^(?:${terms.pattern('either')}),? `, 'i'),
}));

const wordsIn = (text: string): string[] => text.split(' ');

/** Where the first side starts in "meet on Monday or Tuesday": at the word that is most like the second side's first. */
function firstSide(terms: Terms, before: string, second: string): string | null {
  const [words, others] = [wordsIn(before), wordsIn(second)];
  const [opener = ''] = others;
  const isVerb = (word = ''): boolean => terms.is(word, 'verb', 'nounVerb', 'auxiliary');
  const isAlike = (word: string): boolean =>
    word.toLowerCase() === opener.toLowerCase() ||
    [/^[$€£]?\d/, /^\p{Lu}/u].some((shape) => shape.test(word) && shape.test(opener)) ||
    (terms.is(word, 'article') && terms.is(opener, 'article'));
  if (isVerb(opener) && isVerb(words[0])) return before;
  let at = words.findLastIndex((word, i) => isAlike(word) && (i > 0 || !isVerb(word)));
  // A name may be several words.
  while (at > 1 && /^\p{Lu}/u.test(opener) && /^\p{Lu}/u.test(words[at - 1] ?? '')) at -= 1;
  if (at >= 0) return words.slice(at).join(' ');
  if (terms.starts(before, 'questionWord', 'auxiliary') && !isVerb(opener))
    return others.length === 1 ? (words.at(-1) ?? null) : null;
  return words.length <= SHORT_SIDE || others.length > 1 ? before : null;
}

/**
 * Gives both sides the same form: "Tuesday for the meeting" beside "Monday" becomes "Tuesday", and "12"
 * beside "24 months" becomes "12 months".
 */
function balanced(terms: Terms, first: string, second: string): string[] {
  const [words, others] = [wordsIn(first), wordsIn(second)];
  const end = others.findIndex((word, i) => i >= words.length && terms.is(word, 'afterSides'));
  const kept = end === words.length ? others.slice(0, end) : others;
  const isNumbers = /^\d\S*$/.test(first) && /^\d/.test(second);
  return [isNumbers ? [first, ...kept.slice(1)].join(' ') : first, kept.join(' ')];
}

function sidesOf(terms: Terms, clause: string): string[] {
  const { either, opening } = patternsOf(terms);
  const parts = clause.split(either).map((part) => part.replace(opening, '').trim());
  const [before = '', second = ''] = parts;
  const listed = parts.flatMap((part) => part.split(', '));
  if (listed.length > 2) return listed.every((part) => wordCount(part) <= SHORT_SIDE) ? listed : [];
  // A comma before "or" parts two whole clauses.
  const isWhole = /^[,，、]/.test(either.exec(clause)?.[0] ?? '') && !terms.starts(before, 'questionWord');
  const first = isWhole ? before : firstSide(terms, before, second);
  return first ? balanced(terms, first, second) : [];
}

const capitalised = (side: string): string =>
  side.replace(/^\p{Ll}(?=\p{Ll}*(?: |$))/u, (letter) => letter.toUpperCase());

function isYesOrNo(terms: Terms, clause: string): boolean {
  if (terms.starts(clause, 'openRequest', 'questionWord', 'choosing')) return terms.within(clause, 'yesOrNo');
  if (hasCjk(clause))
    return terms.within(clause, 'yesOrNo') && !terms.within(clause, 'questionWord', 'either');
  const asksMore =
    wordsIn(clause).some((word) => terms.is(word, 'choosing')) || /, \w+ (?:wh|how)/.test(clause);
  return (
    terms.within(clause, 'yesOrNo') ||
    (terms.starts(clause, 'auxiliary', 'verb', 'nounVerb') && !asksMore && opensAsClause(terms, clause))
  );
}

/** "Book the flight?" opens with a verb, and "Launch date?" with a noun. */
function opensAsClause(terms: Terms, clause: string): boolean {
  const isVerb = terms.starts(clause, 'verb') && wordCount(clause) > 2;
  return isVerb || terms.starts(clause, 'auxiliary') || terms.is(wordsIn(clause)[1] ?? '', 'object');
}

/** Yes and No for a yes-or-no question, the sides of an either-or, and nothing for any other. */
export function suggestedAnswers(terms: Terms, question: string, isCell = false): string[] {
  const { either, orFirst, request } = patternsOf(terms);
  const sentences = askingSentences(terms, question.replace(/ ?[(（][^)）]*[)）]/g, ''));
  const [first = isCell ? question : '', next = ''] = sentences;
  // "Keep it? Or drop it?" is one question, and any other pair is two.
  if (sentences.length > 2 || (next !== '' && (!orFirst.test(next) || terms.starts(first, 'questionWord'))))
    return [];
  const joined = next ? `${lastClause(first).replace(/\?$/, ',')} ${next}` : lastClause(first);
  const clause = joined.replace(/[?？.!。\s]+$/, '').replace(request, '');
  if (!either.test(clause) || terms.ends(clause, 'yesOrNo'))
    return isYesOrNo(terms, clause) ? YES_AND_NO : [];
  if (terms.starts(clause, 'questionWord', 'openRequest') && !terms.starts(clause, 'choosing')) return [];
  // A side such as "Is it enough" is a question itself, and no answer.
  const isClause = (side: string): boolean =>
    terms.starts(side, 'auxiliary') && terms.starts(side, 'finite', 'asking') && !terms.starts(side, 'verb');
  const sides = sidesOf(terms, clause).map(capitalised);
  const areSound = sides.every((side) => side !== '' && wordCount(side) <= LONGEST_SIDE && !isClause(side));
  return areSound && new Set(sides).size === sides.length ? sides : [];
}
