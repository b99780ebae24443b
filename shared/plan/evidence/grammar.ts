import { hasCjk } from '../../contract/fold';
import type { Term } from '../../contract/language';
import { GRAMMARS, type Ending } from '../../contract/tables.data';
import { perTerms } from '../../contract/terms';
import { wordCount } from '../blocks/inline/text-tests';
import { perFile, type Source } from '../blocks/source';

/** Whether a clause tells its reader to do something. `likely` means that its verb could also be a noun. */
export type Order = 'sure' | 'likely' | null;

const SAMPLE_LINES = 20;

type Grammar = (typeof GRAMMARS)[number];

const grammarsByWord = new Map<string, Grammar[]>();
for (const grammar of GRAMMARS)
  for (const word of grammar.common) grammarsByWord.set(word, [...(grammarsByWord.get(word) ?? []), grammar]);

/**
 * The grammar of the file's language, guessed from its commonest small words. Word endings apply only to that
 * language.
 */
const grammarOf = perFile(({ outline }): Grammar => {
  const filled = outline.lines.filter((line) => line.role === 'text' && line.content.length > 20);
  const counts = new Map(GRAMMARS.map((grammar) => [grammar, 0]));
  for (let i = 0; i < filled.length; i += Math.ceil(filled.length / SAMPLE_LINES))
    for (const word of filled[i]?.content.split(' ', 16) ?? [])
      grammarsByWord.get(word)?.forEach((grammar) => counts.set(grammar, (counts.get(grammar) ?? 0) + 1));
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
});

const endingsOf = (source: Source, term: Ending): string[] | undefined => grammarOf(source).endings[term];

function hasEnding(source: Source, word: string, term: Ending): boolean {
  return (
    endingsOf(source, term)?.some((ending) => word.length > ending.length + 2 && word.endsWith(ending)) ??
    false
  );
}

/** A text's words with their accents, since an ending may differ only by an accent. */
const writtenWords = (text: string): string[] => text.match(/[A-Za-zÀ-ÿ'’-]+/g) ?? [];

function isPast(source: Source, word = ''): boolean {
  const lower = word.toLowerCase();
  const seemsSo = hasEnding(source, lower, 'pastEnding') || source.terms.is(lower, 'past');
  return seemsSo && !lower.endsWith('eed') && !source.terms.is(lower, 'verb', 'nounVerb');
}

/** An object's particle, or nothing but Chinese. */
const PLAINLY_A_CLAUSE = /[をにへ을를]|^[\u4e00-\u9fff]{2}[^\u3040-\u30ff]*$/;

/** Chinese starts an order with its verb, and Japanese and Korean end it with theirs. */
function unspacedOrder({ terms }: Source, clause: string): Order {
  const core = clause.replace(/[(（][^(（]*$/, '');
  if (/\d{4}-\d\d/.test(clause) || terms.ends(core, 'finalPast') || terms.opens(core, 'past')) return null;
  if (wordCount(core) < 2 || !(terms.opens(core, 'verb') || terms.ends(core, 'finalVerb'))) return null;
  return PLAINLY_A_CLAUSE.test(clause) || terms.ends(core, 'finalOrder') ? 'sure' : 'likely';
}

/** "Call the bank", but not "Build failed" or "Test results are in". */
function orderFromFirstWord(source: Source, words: string[]): Order {
  const isAt = (term: Term, at: number): boolean => source.terms.lexicon.words.lengthAt(term, words, at) > 0;
  const at = source.terms.lexicon.words.lengthAt('softener', words, 0);
  const isVerb = isAt('verb', at);
  if (!(isVerb || isAt('nounVerb', at)) || words.length < at + 2) return null;
  if (isAt('finite', at + 1) || isAt('negation', at + 1)) return null;
  if (isAt('object', at + 1)) return 'sure';
  const isSubject = isAt('finite', at + 2) || (words.length <= at + 4 && isPast(source, words.at(-1)));
  if (isSubject) return null;
  return isVerb ? 'sure' : 'likely';
}

/** Words that stand before an article, and are no verbs. */
const NO_VERBS: Term[] = [
  'common',
  'object',
  'determiner',
  'conjunction',
  'finite',
  'negation',
  'when',
  'beforeArticle',
  'greeting',
  'asking',
  'softener',
];

/**
 * Finds an order such as "Oil the shears". No list has every verb, but a first word before an article is
 * nearly always one.
 */
function orderFromArticle(source: Source, clause: string, [first = '', second = '']: string[]): Order {
  const { terms } = source;
  if (!terms.is(second, 'article') || !/^\W*[A-Z][a-z]+ [a-z]+ \S/.test(clause)) return null;
  if (terms.is(first, ...NO_VERBS) || isPast(source, first) || hasEnding(source, first, 'noOrderEnding'))
    return null;
  return hasFiniteVerb(source, clause) ? null : 'sure';
}

/** "Revisar el contrato", "Miete zahlen" */
function orderFromEndings(source: Source, clause: string): Order {
  const { terms } = source;
  const [first = '', second = '', ...more] = writtenWords(clause.replace(/\(.*/, ''));
  const last = more.at(-1) ?? second;
  if (!second || terms.starts(clause, 'negation')) return null;
  // German's participles end as its infinitives do, and most start with "ge".
  const isInfinitive =
    /^(?!ge)[a-zäöü](?!.*ommen$)/.test(last) && hasEnding(source, last, 'finalOrderEnding');
  if ((isInfinitive || terms.is(last, 'finalVerb')) && !terms.within(clause, 'finite')) return 'sure';
  if (!hasEnding(source, first.toLowerCase(), 'orderEnding') || terms.starts(clause, 'common')) return null;
  return /^[A-Z]/.test(second) ? 'likely' : 'sure';
}

export function orderOf(source: Source, clause: string): Order {
  if (!clause) return null;
  if (hasCjk(clause)) return unspacedOrder(source, clause);
  // "Make.com", "read_canvas", "GET /users"
  if (/^\W*[A-Za-z]+(?:[._(]\w| \/)/.test(clause)) return null;
  // "Block A" is a name, and its letter no article.
  if (/^\W*[A-Za-z]+ [A-Z]\W*$/.test(clause)) return null;
  const { words } = source.terms.meaningsOf(clause);
  const hasEndings = endingsOf(source, 'orderEnding') ?? endingsOf(source, 'finalOrderEnding');
  const mayEndInVerb =
    hasEndings !== undefined || source.terms.lexicon.words.lengthAt('finalVerb', words, words.length - 1) > 0;
  const order =
    orderFromFirstWord(source, words) ?? (hasEndings ? null : orderFromArticle(source, clause, words));
  if (order && /^\W*[A-Za-z]+-\w/.test(clause))
    return source.terms.lexicon.words.lengthAt('verb', words, 0) > 1 ? 'likely' : null;
  return order ?? (mayEndInVerb ? orderFromEndings(source, clause) : null);
}

const subclause = perTerms((terms) => new RegExp(` (?:${terms.pattern('conjunction')}) `));

/** "The roof leaks", "DNS is still blocked", "Quote sent". What follows "while" or "because" does not count. */
export function hasFiniteVerb(source: Source, clause: string): boolean {
  const core = clause.replace(/\(.*?\)/g, '').split(subclause(source.terms), 1)[0] ?? '';
  const [, before = '', last] = /(\S+)\s+([a-zà-ÿ]+)\W*$/.exec(core) ?? [];
  // After "of" or "the", what ends like a participle is a noun: "calha do telhado".
  const isParticiple = last !== undefined && isPast(source, last) && !source.terms.is(before, 'beforeNoun');
  return isParticiple || source.terms.within(core, 'finite');
}

/** "Paid the invoice", "I rang the mill" */
export function reports(source: Source, clause: string): boolean {
  const { terms } = source;
  const verb = writtenWords(clause.slice(0, 40))[Number(terms.starts(clause, 'writer'))];
  return isPast(source, verb) || (hasCjk(clause) && terms.ends(clause, 'finalPast'));
}

/** "Supplier confirmed the date": a short subject, a verb in the past, and what it was done to. */
export function narrates(source: Source, clause: string): boolean {
  const words = writtenWords(clause.slice(0, 60)).slice(0, 5);
  return words.some(
    (word, at) =>
      at > 0 && isPast(source, word) && source.terms.is(words[at + 1] ?? '', 'object', 'preposition'),
  );
}

export function isAdvice({ terms }: Source, heading: string): boolean {
  // "If it fails again" advises, and "If time allows" does not.
  return (
    terms.within(heading, 'guide') ||
    (terms.starts(heading, 'condition') && !terms.within(heading, 'spareTime'))
  );
}

/** "What the agent did", "Built and working" */
export function tellsOfPast({ terms }: Source, heading: string): boolean {
  return (
    terms.within(heading.replace(/\(.*\)/, ''), 'past', 'done') && !terms.within(heading, 'negation', 'when')
  );
}

/** "B) Hire a van" */
export const hasOptionLetter = (heading: string): boolean => /^[A-D]\) /.test(heading);
