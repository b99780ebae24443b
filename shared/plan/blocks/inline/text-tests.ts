import { perTerms, termsOf, type Terms } from '../../../contract/terms';

/** A question mark that is not part of an address or of code. */
export const isQuestion = (text: string): boolean => /[?？](?![\w=&:`]|\)`)/.test(text);

/** Counts words. Two or three characters of Chinese or Japanese count as one. */
export function wordCount(text: string): number {
  const { words, unspaced } = termsOf().meaningsOf(text);
  return Math.max(words.length, Math.ceil((unspaced?.length ?? 0) / 2.5));
}

const numbering = perTerms(
  (terms) =>
    new RegExp(
      String.raw`^(?:[^\w\s*~]{1,4} )?(?:\d{1,2}[.)]|\d\ufe0f?\u20e3|#\d+[:.]?|(?:${terms.pattern('step')}) #?\d+ ?[:.—–-]) `,
      'i',
    ),
);

/** The "2. " or "Step 2: " that a title starts with. */
export function numberingOf(text: string, terms: Terms): string {
  return numbering(terms).exec(text)?.[0] ?? '';
}

export function isNumberedTitle(text: string, terms: Terms): boolean {
  return numberingOf(text.replace(/^[*~]+/, ''), terms) !== '';
}

/** "None today." and its kin: a line that says a section is empty. */
export function saysNone(text: string, terms: Terms): boolean {
  if (/[?？]/.test(text)) return false;
  const words = text.split(/[.;—–。]| - /, 3).find((part) => wordCount(part) > 0) ?? '';
  if (wordCount(words) > 9 || terms.starts(words, 'partitive')) return false;
  const deniesAll = terms.starts(words, 'negation') && terms.ends(words, 'emptyEnding');
  return terms.starts(words, 'none') || terms.is(words, 'placeholder') || deniesAll;
}

/** A blank that was left to be filled in: "(add yours here)", "[Task]", "___", "TBD". */
export function isPlaceholder(text: string, terms: Terms): boolean {
  return (
    wordCount(text) === 0 ||
    terms.is(text, 'placeholder') ||
    /^[*_]*(?:\([^()]*\)|（[^（）]*）|\[[^[\]]*\]|<[^<>]*>|\{\{?[^{}]*\}\}?)[*_.]*$/.test(text)
  );
}
