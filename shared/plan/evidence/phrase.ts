import { hasCjk } from '../../contract/fold';
import type { Language, Term } from '../../contract/language';
import { LANGUAGES } from '../../contract/manifest';
import { perTerms, type Terms } from '../../contract/terms';
import { tokensOf, Wordlist } from '../../contract/wordlist';
import { readTime } from '../blocks/inline/time';
import { wordCount } from '../blocks/inline/wording';
import { perSource, type Source } from '../blocks/source';

/** What kind of sentence a line is, as far as a few lists of words can tell. */
export interface Phrase {
  /** It tells its reader to do something. `likely`: its first word may as well be a noun. */
  order: 'sure' | 'likely' | null;
  /** An order follows its title: "Lease — sign it by noon". */
  laterOrder: boolean;
  /** It has the form "Label: value". */
  label: string | null;
  /** It says how something is, or what happened. */
  isStatement: boolean;
  isReport: boolean;
  /** After its title, it goes on to do one of those. */
  restTells: boolean;
  isTimed: boolean;
  /** Its words up to the first dash, colon or full stop, and the rest. */
  title: string;
  rest: string;
}

const SAMPLE_LINES = 40;
const COMMON = Object.values(LANGUAGES).map((language) => ({ language, words: language.terms.common ?? [] }));
let commonLists: Wordlist[] | undefined;

/** The language whose small words are the most frequent. Endings mean something only in their own. */
const languageOf = perSource(({ lines }): Language => {
  commonLists ??= COMMON.map(({ words }) => new Wordlist(words));
  const filled = lines.filter((line) => line.role === 'text' && line.content.length > 20);
  const step = Math.ceil(filled.length / SAMPLE_LINES);
  const sample = filled
    .filter((_, i) => i % step === 0)
    .flatMap(({ content }) => content.slice(0, 100).split(' '));
  const counts = commonLists.map((list) => sample.filter((word) => list.has(word)).length);
  return (COMMON[counts.indexOf(Math.max(...counts))] as (typeof COMMON)[number]).language;
});

function hasEnding(source: Source, word: string | undefined, term: Term): boolean {
  const endings = languageOf(source).terms[term] ?? [];
  return (
    word !== undefined && endings.some((ending) => word.length > ending.length + 2 && word.endsWith(ending))
  );
}

/** As written, since an ending may be an accent. */
const writtenWords = (text: string): string[] => text.match(/[A-Za-zÀ-ÿ'’-]+/g) ?? [];

const isAt = (terms: Terms, term: Term, words: string[], at: number): boolean =>
  terms.list(term).lengthAt(words, at) > 0;

function isPast(source: Source, word = ''): boolean {
  const lower = word.toLowerCase();
  if (source.terms.is(lower, 'verb', 'nounVerb') || lower.endsWith('eed')) return false;
  return source.terms.is(lower, 'past') || hasEnding(source, lower, 'pastEnding');
}

/** Chinese starts an order with its verb, and Japanese and Korean end it with theirs. */
function isUnspacedOrder({ terms }: Source, clause: string): boolean {
  const core = clause.replace(/[(（][^(（]*$/, '');
  if (/\d{4}-\d\d/.test(clause) || terms.ends(core, 'finalPast') || terms.opens(core, 'past')) return false;
  return wordCount(core) >= 2 && (terms.opens(core, 'verb') || terms.ends(core, 'finalVerb'));
}

function orderOf(source: Source, clause: string): Phrase['order'] {
  const { terms } = source;
  if (hasCjk(clause))
    return isUnspacedOrder(source, clause)
      ? /[をにへ을를]|^[\u4e00-\u9fff]{2}[^\u3040-\u30ff]*$/.test(clause)
        ? 'sure'
        : 'likely'
      : null;
  const words = tokensOf(clause);
  const at = terms.list('softener').lengthAt(words, 0);
  if (words.length < at + 2 || isAt(terms, 'finite', words, at + 1)) return null;
  if (isAt(terms, 'negation', words, at + 1) || isAt(terms, 'negation', words, 0)) return null;
  const hasObject = isAt(terms, 'object', words, at + 1);
  // "Build failed", "Test results are in"
  const isSubject = (): boolean =>
    !hasObject &&
    (words.slice(at + 1, at + 3).some((word) => terms.is(word, 'finite')) ||
      (words.length <= at + 4 && isPast(source, words.at(-1))));
  if (isAt(terms, 'verb', words, at)) return isSubject() ? null : 'sure';
  if (isAt(terms, 'nounVerb', words, at)) return hasObject ? 'sure' : isSubject() ? null : 'likely';
  const written = writtenWords(clause.replace(/\(.*/, ''));
  const last = written.at(-1) ?? '';
  const isInfinitive = /^(?!ge|[uü]berno)[a-zäöü]/.test(last) && hasEnding(source, last, 'finalOrderEnding');
  const endsInVerb = isInfinitive || terms.is(last, 'finalVerb');
  if (endsInVerb && !terms.within(clause, 'finite')) return 'sure';
  return hasEnding(source, written[0]?.toLowerCase(), 'orderEnding') && !terms.starts(clause, 'common')
    ? /^[A-Z]/.test(written[1] ?? '')
      ? 'likely'
      : 'sure'
    : null;
}

/** "[LIGHTS]", "(Optional)", "P1", "T003", "URGENT:" and the like say nothing of what follows. */
const TAGS =
  /^[^\w([【\u00c0-\u1fff\u3040-\ud7af]*(?:(?:\[[^\]]{1,24}\]|\([^)]{1,16}\)|【[^】]{1,12}】|[A-Z]{1,3}-?\d+\b|\d{1,2}[.)](?= ))[\s:：—–|-]*)*/;
const BREAK = / [—–→|-]+ |[—–：。]|: |:$|\. (?=[A-Z])/;

const subclause = perTerms((terms) => new RegExp(` (?:${terms.pattern('conjunction')}) `));

/** "The roof leaks", "DNS is still blocked", "Quote sent" */
function hasVerb(source: Source, clause: string): boolean {
  // What follows "while" or "because" is no part of the main clause.
  const core = clause.replace(/\(.*?\)/g, '').split(subclause(source.terms), 1)[0] ?? '';
  const words = writtenWords(core);
  const endsInPast = words.length > 1 && /^[a-zà-ÿ]/.test(words.at(-1) ?? '') && isPast(source, words.at(-1));
  return endsInPast || source.terms.within(core, 'finite');
}

/** "Paid the invoice", "I rang the mill" */
function reports(source: Source, clause: string): boolean {
  const { terms } = source;
  const words = writtenWords(clause);
  return isPast(source, words[Number(terms.starts(clause, 'writer'))]) || terms.ends(clause, 'finalPast');
}

/** "What the agent did", "Built and working" */
export function tellsOfPast(source: Source, heading: string): boolean {
  return (
    source.terms.within(heading.replace(/\(.*\)/, ''), 'past', 'done') &&
    !source.terms.within(heading, 'negation', 'when')
  );
}

function readPhrase(source: Source, plain: string): Phrase {
  const { terms } = source;
  const untagged = plain.slice(0, 240).replace(TAGS, '') || plain;
  const timed = readTime(untagged);
  const text = untagged.slice(timed?.length ?? 0);
  const { index = text.length, 0: separator = '' } = BREAK.exec(text) ?? {};
  const [title, rest] = [text.slice(0, index), text.slice(index + separator.length).trim()];
  const isTag = /^[A-Z]{4,}$/.test(title) && terms.within(title, 'urgency', 'vagueTasks');
  if (isTag && rest) return readPhrase(source, rest);
  const order = orderOf(source, title);
  const isLabelled = /[:：]/.test(separator) && rest !== '' && wordCount(title) <= 6;
  const [next = ''] = rest.split(BREAK, 1);
  const laterOrder = !order && !hasCjk(next.slice(30)) && orderOf(source, next) !== null;
  const isPlain = !order && !laterOrder;
  return {
    order,
    laterOrder,
    label: isLabelled ? title : null,
    isStatement: !order && (hasVerb(source, title) || terms.starts(title, 'determiner')),
    isReport: !order && reports(source, title),
    restTells: isPlain && (hasVerb(source, next) || reports(source, next)),
    isTimed: timed !== null,
    title,
    rest,
  };
}

const phrases = perSource(() => new Map<string, Phrase>());

export function phraseOf(source: Source, plain: string): Phrase {
  const known = phrases(source);
  let phrase = known.get(plain);
  if (!phrase) known.set(plain, (phrase = readPhrase(source, plain)));
  return phrase;
}
