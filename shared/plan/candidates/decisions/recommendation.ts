import { fold } from '../../../contract/fold';
import { perTerms, type Terms } from '../../../contract/terms';

export interface Keyed {
  key: string;
  text: string;
  details?: { content: string }[];
}

const patternsOf = perTerms((terms) => {
  const recommended = terms.pattern('recommendation');
  return {
    named: new RegExp(
      String.raw`(?:${terms.pattern('option')}) ?#?([a-z]|\d\d?)(?![a-z\d])|\(([a-z]|\d)\)|(?<![a-z])([a-z])(?:${terms.pattern('optionEnding')})`,
      'i',
    ),
    // "B", "**B** because", "go with B.", but not the article in "A small step".
    bare: new RegExp(
      String.raw`^(?:\W|\b(?:${terms.pattern('beforeKey')})\b){0,24}?(?:([B-HJ-Z]|[1-9])(?![\w%'’-]|[.,:]\d)|(A)(?![\w'’-])(?! (?!(?:${terms.pattern('beforeReason')})\b)[a-z])|([a-h])(?=\)|\*\*|\.?\s*$|[,.;] | [—–-] ))`,
    ),
    reason: new RegExp(String.raw`[—–;,.(]| - | (?:${terms.pattern('reason')}) `),
    verb: new RegExp(
      String.raw`(?<![a-z])(?:${terms.pattern('recommends', 'recommendation')})(?![a-z])(.{0,120})`,
      'gi',
    ),
    copula: new RegExp(String.raw`\b(?:${terms.pattern('copula')})(?: \w+)? \W*$`),
    bracketed: new RegExp(
      String.raw` ?(?:⭐\ufe0f? ?)?[*_]{0,2}[(（[【](?:⭐ ?)?(?:${recommended})[)）\]】][*_]{0,2}`,
      'i',
    ),
    flag: new RegExp(String.raw`⭐|★|(?:^|[—–,.-]\** |[←(]|<-)\W*(?:${terms.pattern('flagged')})\b`, 'i'),
  };
});

/** An option's text without "(recommended)", as the screen marks the option itself. */
export function withoutFlag(text: string, terms: Terms): string {
  return text.replace(patternsOf(terms).bracketed, (flag) => (flag.split('**').length === 2 ? '**' : ''));
}

export function isFlagged(text: string, terms: Terms): boolean {
  const { bracketed, flag } = patternsOf(terms);
  return bracketed.test(text) || flag.test(text);
}

/** A detail or a table's cell that says only "Recommended". */
function isFlagAlone(detail: string, terms: Terms): boolean {
  const value = detail.replace(/^\*\*[^*]+:\*\* /, '');
  return terms.is(value, 'flagged') || /^[⭐★]\ufe0f?$/.test(value);
}

/** The option that these words start by naming, by its key or by its text. */
export function namedOption(words: string, options: Keyed[], terms: Terms): string | null {
  const { named, bare, reason } = patternsOf(terms);
  const keys = [bare, named].map((pattern) => pattern.exec(words)?.slice(1).find(Boolean)?.toUpperCase());
  const key = keys.find((candidate) => options.some((option) => option.key === candidate));
  if (key) return key;
  const [clause = ''] = words.replace(/^\W+/, '').split(reason);
  const folded = ` ${fold(clause)} `;
  const byText = options.filter(({ text }) => {
    const name = fold(text.split(/[—–:(]| - /)[0] ?? '');
    return (
      name !== '' && (folded.includes(` ${name} `) || (folded.length > 5 && ` ${name} `.includes(folded)))
    );
  });
  return byText.length === 1 ? (byText[0] as Keyed).key : null;
}

export function findRecommended(texts: string[], options: Keyed[], terms: Terms): string | null {
  if (options.length === 0) return null;
  const flagged = options.filter(
    ({ text, details = [] }) =>
      isFlagged(text, terms) || details.some(({ content }) => isFlagAlone(content, terms)),
  );
  if (flagged.length === 1) return (flagged[0] as Keyed).key;
  const { verb, named, copula } = patternsOf(terms);
  for (const text of texts)
    for (const { index, 1: after = '' } of text.matchAll(verb)) {
      const before = text.slice(Math.max(0, index - 40), index);
      if (terms.ends(before, 'negation') || terms.starts(after, 'negation', 'notYet')) continue;
      const subject = copula.test(before) ? (named.exec(before) ?? /\b[A-H]\b/.exec(before))?.[0] : undefined;
      const key = namedOption(subject ?? after, options, terms);
      if (key) return key;
    }
  return null;
}
