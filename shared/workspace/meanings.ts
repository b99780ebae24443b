import { fold, hasCjk, squeeze } from '../contract/fold';
import { memoize } from '../memo';
import {
  APPEAL_WORDS,
  DATE_LINKS,
  FIXED_NAMES,
  INSTRUCTION_NAMES,
  type NameHint,
  ROLE_OPENINGS,
  ROUTING_LABELS,
  TODAY_NAMES,
  WORDS,
} from './words';

const split = (list: string): string[] => list.split(',').map((phrase) => squeeze(fold(phrase)));

/** "MorningBrief_v2" is "morning brief v2". */
const wordsOf = (text: string): string => squeeze(fold(text.replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')));

/** Scripts without spaces match anywhere, and others as whole words. */
function patternOf(phrases: string[]): RegExp {
  const longestFirst = phrases.toSorted((a, b) => b.length - a.length);
  const spaced = longestFirst.filter((phrase) => !hasCjk(phrase)).join('|');
  return new RegExp([`(?<![a-z])(?:${spaced})s?(?![a-z])`, ...phrases.filter(hasCjk)].join('|'));
}

/** As in "reply v2", with or without the number. */
const VERSION = / v\d*$/;

let patterns: [NameHint, RegExp][] | undefined;
let endings: typeof patterns;

function compile(): [NameHint, RegExp][] {
  const languages = Object.values(WORDS);
  const meanings = Object.keys(languages[0] ?? {}) as NameHint[];
  return meanings.map((meaning) => [meaning, patternOf(languages.flatMap((words) => split(words[meaning])))]);
}

/** What a name or a heading says. */
export const meaningsOf = memoize((text): NameHint[] => {
  const words = wordsOf(text);
  return (patterns ??= compile()).filter(([, pattern]) => pattern.test(words)).map(([meaning]) => meaning);
}, 200_000);

/** What the phrase that ends a name says. */
export const lastMeaningsOf = memoize((text): NameHint[] => {
  const words = wordsOf(text).replace(VERSION, '');
  endings ??= (patterns ??= compile()).map(([meaning, { source }]) => [
    meaning,
    new RegExp(`(?:${source})$`),
  ]);
  return endings.filter(([, pattern]) => pattern.test(words)).map(([meaning]) => meaning);
}, 200_000);

/** "Morning brief" and "daily plans" do. "Daily Nash equilibrium" is about something else. */
export function namesOnlyADay(text: string): boolean {
  return meaningsOf(text).includes('day') && namesOnlyAPlan(text);
}

/** Whether a text has no words but those of these meanings. */
export function saysOnly(...meanings: NameHint[]): (text: string) => boolean {
  return memoize((text) => {
    const rest = (patterns ??= compile())
      .filter(([meaning]) => meanings.includes(meaning))
      .reduce((words, [, pattern]) => words.replace(new RegExp(pattern, 'g'), ''), wordsOf(text));
    return rest.trim() === '';
  }, 20_000);
}

export const namesOnlyAPlan = saysOnly('day', 'plan');

let appeals: RegExp | undefined;

export function countAppeals(text: string): number {
  appeals ??= new RegExp(patternOf(split(APPEAL_WORDS)), 'g');
  return text.toLowerCase().match(appeals)?.length ?? 0;
}

export function oneOf(list: string): (text: string) => boolean {
  const phrases = new Set(split(list));
  return (text) => phrases.has(squeeze(fold(text)));
}

export const isTodayName = oneOf(TODAY_NAMES);
export const isInstructionName = oneOf(INSTRUCTION_NAMES);
export const isFixedName = oneOf(FIXED_NAMES);
export const isDateLink = oneOf(DATE_LINKS);
export const isRoutingLabel = oneOf(ROUTING_LABELS);

const roleOpenings = split(ROLE_OPENINGS).map((phrase) => (hasCjk(phrase) ? phrase : `${phrase} `));

export function givesARole(line: string): boolean {
  const words = fold(line.slice(0, 24));
  return roleOpenings.some((opening) => words.startsWith(opening));
}
