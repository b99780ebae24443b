import { termsOf } from '../contract/terms';
import { simplify } from './tokens';
import { weightOf, type Word, wordsOf } from './words';

/** A task or a question, split into what an agent keeps from day to day and what it rewrites. */
export interface Gist {
  /** A key that is equal for two identical texts. */
  exact: string;
  /** Every word, in order. */
  words: Word[];
  stems: Set<string>;
  /** The words up to the end of the title, small words included. */
  opening: Word[];
  /** The telling words of its title. */
  title: Word[];
  /**
   * The title's telling words, with its tags and any detail that says which one it is, such as "(north
   * kiosk)".
   */
  gist: Word[];
  /** The telling words of all but its remarks. */
  content: Word[];
  /** The order that it starts with. */
  verb: Word | undefined;
}

interface Part {
  text: string;
  words: Word[];
  isBracketed: boolean;
}

const LONGEST_READ = 600;
/**
 * Word weights for a title: the least that it needs, and the weight at which it needs no detail (one less for
 * an order).
 */
const SHORTEST_TITLE = 2;
const FULL_TITLE = 4;
const LONGEST_QUALIFIER = 3;

/** What a tool rewrites while the task stays the same. */
const METADATA = new RegExp(
  [
    /🔁\uFE0F?[\p{L}\d ,]*/u, // A rule of recurrence.
    /[🆔⛔🏁]\uFE0F? *[\w,-]+/u,
    /[📅⏳🛫✅❌➕]\uFE0F? *\d{4}-\d\d-\d\d/u,
    /[[(][\p{L}\d _-]+::(?:\[\[[^\]]*\]\]|[^\])])*[\])]/u, // A field in brackets.
    /(?<=\s)[\p{L}_-]+:: .*/u,
    /(?<=\s)\^[\w-]+\s*$/u, // A block id.
    /@\w+\([^)]*\)/u,
    /\b\w+:\d{4}-\d\d-\d\d/u,
    /^\W*\d\d?[.)]\s/u, // Its place in a list.
    /^\W*\d\d?:\d\d(?:\s?[-–~〜]\s?\d\d?:\d\d)?/u, // Its place in the day.
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
const BRACKETED = /([(（【[][^()（）【】[\]]*[)）】\]])/;
const BREAK = /\s[-–|·]+\s|[—｜|\n]|[,;.!?]\s|[；、，。]/;
const LABEL_END = /(?<=:\s|：)/;

const telling = (words: Word[]): Word[] => words.filter(({ weight }) => weight > 0);
const isPassing = ({ roles, kind }: Word): boolean =>
  kind === 'clock' || roles.includes('status') || roles.includes('grade');
const isVerb = (word?: Word): boolean => termsOf().is(word?.term ?? '', 'verb', 'nounVerb');

function partsOf(text: string): Part[] {
  const pieces = text.replace(/\[\[|\]\]/g, '').split(BRACKETED);
  return pieces
    .flatMap((piece, at) => {
      const isBracketed = at % 2 === 1;
      const texts = piece.split(BREAK).flatMap(splitAtLabel);
      return texts.map((each) => ({ text: each, words: wordsOf(each), isBracketed }));
    })
    .filter(({ words }) => words.length > 0);
}

/** A label of the work's state stays with its value, as in "Priority: high". Any other stands apart. */
function splitAtLabel(text: string, at: number): string[] {
  const [label = '', ...rest] = text.split(LABEL_END);
  return at > 0 && rest.length > 0 && weightOf(wordsOf(label)) === 0 ? [text] : [label, ...rest];
}

/** Whether a part gives the work's status or deadline, rather than saying which work it is. */
function isRemark({ words }: Part): boolean {
  const [first] = telling(words);
  if (first && isVerb(first) && !isPassing(first)) return false;
  const hasDeadline = words.some(({ kind, weight }) => (kind === 'day' || kind === 'clock') && weight === 0);
  return words.some(({ roles }) => roles.includes('status')) || (hasDeadline && telling(words).length > 1);
}

const isSentence = ({ text, words }: Part): boolean =>
  termsOf().within(text, 'finite') || words[0]?.roles.includes('subject') === true;

/** `bold` is the words in bold that it starts with, which are its title whatever follows. */
export function gistOf(text: string, bold: string | null = null): Gist {
  const bare = text.slice(0, LONGEST_READ).replace(METADATA, '');
  const parts = partsOf(bold && bare.includes(bold) ? bare.replace(bold, () => `${bold}\n`) : bare);
  // A leading part that says only "Urgent" or "Blocked" is no title.
  const said = parts.filter(({ words }) => !telling(words).every(isPassing));
  const head: Part[] = [];
  const titleOf = (): Word[] => head.flatMap((part) => (part.isBracketed ? [] : telling(part.words)));
  for (const part of said.length > 0 ? said : parts) {
    if (weightOf(titleOf()) >= SHORTEST_TITLE) break;
    if (!(part.isBracketed && isRemark(part) && titleOf().length > 0)) head.push(part);
  }
  const title = titleOf();
  const verb = isVerb(title[0]) ? title[0] : undefined;
  const isFull = weightOf(title) + (verb ? 1 : 0) >= FULL_TITLE;
  const details = said.filter(
    (part) => !head.includes(part) && !isRemark(part) && !(verb && isSentence(part)),
  );
  const qualifiers = details.filter(
    (part, at) =>
      /^[[【]/.test(part.text) ||
      (at === 0 && (!isFull || (weightOf(part.words) <= LONGEST_QUALIFIER && !isSentence(part)))),
  );
  const words = parts.flatMap((part) => part.words);
  return {
    exact:
      simplify(text)
        .match(/[\p{L}\p{N}\p{M}]+[+#]*|[→←<>]/gu)
        ?.join(' ') ?? text,
    words,
    stems: new Set(words.map(({ stem }) => stem)),
    opening: head.flatMap((part) => part.words),
    title,
    gist: [...head, ...qualifiers].flatMap((part) => telling(part.words)),
    content: [...head, ...details].flatMap((part) => telling(part.words)),
    verb,
  };
}

/** For a message's body, all of which says which one it is. */
export function passageOf(text: string): Gist {
  const words = text.split(/\n|[.!?]\s|。/).flatMap(wordsOf);
  const content = telling(words);
  return {
    exact: text.replace(/[\s*_]+/g, ' ').trim(),
    words,
    stems: new Set(words.map(({ stem }) => stem)),
    opening: words,
    title: content,
    gist: content,
    content,
    verb: undefined,
  };
}
