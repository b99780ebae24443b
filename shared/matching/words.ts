import { isDateWord } from '../contract/calendar';
import { REWORDING } from '../contract/languages/rewording';
import { isCharacter, simplify, TOKEN, tokensOf } from './tokens';

const ROLES = [
  'small',
  'passing',
  'status',
  'grade',
  'subject',
  'timing',
  'unit',
  'negation',
  'direction',
  'asking',
] as const;

type Role = (typeof ROLES)[number];

export interface Word {
  /** Without case or accents. */
  term: string;
  /** A key shared by the word's other forms and its synonyms. */
  stem: string;
  kind: 'word' | 'name' | 'number' | 'day' | 'clock' | 'reference';
  roles: Role[];
  /**
   * How much the word helps to identify an item: 1 for most words, less for one character, and 0 for filler.
   */
  weight: number;
}

const CHARACTER_WEIGHT = 0.7;
const SHORTEST_STEM = 3;
/** How many words from a deadline's word its day may stand, as in "due on Friday the 5th". */
const TIMING_REACH = 2;

const SHAPES = {
  reference: String.raw`https?://[^\s<>()（）]+|[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+|#\d+|\b[A-Z]{2,}-\d+`,
  day: String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/]\d\d?(?:[-/]\d{2,4})?(?!\d)|\d\d?[月월] ?(?:\d\d?[日일])?`,
  clock: String.raw`\d\d?:\d\d`,
  number: String.raw`\d+(?:[.,]\d+)*%?`,
};
const SCAN = new RegExp(
  `${Object.values(SHAPES)
    .map((shape) => `(${shape})`)
    .join('|')}|[→←]|(?:${TOKEN})(?:\\+\\+|#(?!\\w))?`,
  'gu',
);
const KINDS = Object.keys(SHAPES) as Word['kind'][];
const HAN_THEN_KANA = /^\p{sc=Han}\p{sc=Hiragana}$/u;

function withoutEnding(term: string): string {
  const ending = REWORDING.endings.find(
    (end) => term.endsWith(end) && term.length - end.length >= SHORTEST_STEM,
  );
  return (ending ? term.slice(0, -ending.length) : term).replace(/(\p{L})\1$/u, '$1');
}

interface Vocabulary {
  /** By first token. */
  phrases: Map<string, { tokens: string[]; role: Role }[]>;
  synonyms: Map<string, string>;
}

let vocabulary: Vocabulary | undefined;

function readVocabulary(): Vocabulary {
  const phrases: Vocabulary['phrases'] = new Map();
  for (const role of ROLES)
    for (const tokens of REWORDING[role].map((phrase) => tokensOf(simplify(phrase)))) {
      const [first = ''] = tokens;
      phrases.set(first, [...(phrases.get(first) ?? []), { tokens, role }]);
    }
  const groups = REWORDING.synonyms.map((group) => group.split(/\s+/).map(withoutEnding));
  return {
    phrases,
    synonyms: new Map(groups.flatMap((stems) => stems.map((stem) => [stem, stems[0] ?? stem]))),
  };
}

/** A link is known by its place. Numbers lose their zeros and separators, so that 03-20 is 3/20. */
function termOf(written: string, kind: Word['kind']): string {
  if (kind === 'reference') return written.toLowerCase().replace(/[.,;:/]$/, '');
  if (kind === 'day') return (written.match(/\d+/g) ?? []).map(Number).join('/');
  return kind === 'number' ? written.replace(/,(?=\d{3})/g, '') : simplify(written);
}

function scan(text: string, { synonyms }: Vocabulary): Word[] {
  return [...text.matchAll(SCAN)].map((found, at) => {
    const [written] = found;
    const shape = KINDS.find((_, group) => found[group + 1] !== undefined);
    const term = termOf(written, shape ?? 'word');
    const isCapital = /^\p{Lu}/u.test(written);
    // Short forms such as "sat" and "may" are days only with a capital.
    const isDay = (isCapital || term.length > 5) && isDateWord(term);
    const kind =
      shape ?? (isDay ? 'day' : /\d/.test(term) ? 'number' : isCapital && at > 0 ? 'name' : 'word');
    const stem = shape ? term : isDay ? term.slice(0, 3) : withoutEnding(term);
    return {
      term,
      stem: synonyms.get(stem) ?? stem,
      kind,
      roles: [],
      weight: isCharacter(term) ? CHARACTER_WEIGHT : 1,
    };
  });
}

function giveRoles(words: Word[], { phrases }: Vocabulary): void {
  words.forEach((word, at) => {
    for (const { tokens, role } of phrases.get(word.term) ?? [])
      if (tokens.every((token, i) => words[at + i]?.term === token))
        for (const part of words.slice(at, at + tokens.length)) part.roles.push(role);
    if (word.term === '→' || word.term === '←') word.roles.push('small', 'direction');
    if (word.term.endsWith('%')) word.roles.push('status');
    if (word.weight < 1 && HAN_THEN_KANA.test((words[at - 1]?.term ?? '') + word.term))
      word.roles.push('small');
    // A lone capital is a label, as in "Plan A", and not the small word that it spells.
    if (word.kind === 'name' && word.term.length === 1 && word.term !== 'i') word.roles = [];
  });
}

/**
 * Joins a day's number to its month, and gives no weight to ages, countdowns and deadlines, which change
 * daily.
 */
function readTimes(words: Word[]): void {
  const near = (at: number): (Word | undefined)[] => [words[at - 1], words[at + 1]];
  words.forEach((word, at) => {
    if (word.kind !== 'number') return;
    const unit = words[at + 1]?.roles.includes('unit') ? words[at + 1] : undefined;
    if (near(at).some((other) => other?.kind === 'day')) word.kind = 'day';
    else if (unit) for (const part of [word, unit]) part.kind = 'clock';
    else if (words[at - 1]?.roles.includes('unit'))
      for (const part of words.slice(at - 1, at + 1)) part.kind = 'clock';
  });
  let reach = 0;
  words.forEach((word, at) => {
    const isTime = word.kind === 'day' || word.kind === 'clock';
    const endsInTiming = words[at + 1]?.roles.includes('timing') && isCharacter(words[at + 1]?.term ?? '');
    if (isTime && (reach > 0 || endsInTiming)) word.roles.push('passing');
    reach = word.roles.includes('timing') || (isTime && reach > 0) ? TIMING_REACH : reach - 1;
  });
}

const SILENT: Role[] = ['small', 'passing', 'timing'];

/** The words of a few lines at most, each with what it says about the item. */
export function wordsOf(text: string): Word[] {
  vocabulary ??= readVocabulary();
  const bare = text.replace(/['’]s\b|[*’']/g, '').replace(/[-=]>/g, '→');
  const words = scan(bare, vocabulary).filter(
    ({ term }, at, all) => !(all[at - 1]?.kind === 'number' && REWORDING.ordinals.includes(term)),
  );
  giveRoles(words, vocabulary);
  readTimes(words);
  for (const word of words) if (word.roles.some((role) => SILENT.includes(role))) word.weight = 0;
  return words;
}

export const weightOf = (words: Word[]): number => words.reduce((sum, { weight }) => sum + weight, 0);
