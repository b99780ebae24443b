import { isDateWord } from '../../../contract/calendar';
import type { Term } from '../../../contract/language';
import type { Terms } from '../../../contract/terms';
import { NEVER, type Evidence, type Sign, type WeighedSign } from '../sign';
import type { TaskCase } from './case';

/** Where a word can stand: the text that is read for it, and how an explanation names the place. */
const PLACES = {
  start: { name: 'starts with', textOf: ({ phrase }) => phrase.title, most: 1 },
  text: { name: 'has', textOf: ({ it }) => it.plain, most: 30 },
  heading: {
    name: 'stands under a heading with',
    textOf: ({ above, heading }) => (heading.naming === 'plainly' ? '' : nameOf(above)),
    most: 10,
  },
  outerHeading: {
    name: 'stands further below a heading with',
    textOf: ({ above }) => nameOf(above.parent),
    most: 10,
  },
  file: { name: 'stands in a file whose name or title has', textOf: ({ file }) => file.name, most: 16 },
} satisfies Record<string, { name: string; textOf(task: TaskCase): string; most: number }>;

export type Place = keyof typeof PLACES;

export const PLACE_NAMES = Object.keys(PLACES) as Place[];

/** What scripts/real-plans/fit-tasks.ts fits: a weight for each sign by its name, and for common words by their place. */
export interface TaskWeights {
  signs: Record<string, number>;
  words: Partial<Record<Place, Record<string, number>>>;
}

const nameOf = (region: TaskCase['above'] | null): string => (region && !region.isIntro ? region.name : '');

/** Words that get no weight: small words, and names of plans and tasks, which other signs already cover. */
const UNTELLING: Term[] = ['common', 'article', 'preposition', 'planFile', 'plainTasks'];

/** No date counts, so that a task reads the same when it is carried to another day. */
const isTelling = (terms: Terms, word: string): boolean =>
  word.length > 2 && !/\d/.test(word) && !isDateWord(word) && !terms.is(word, ...UNTELLING);

function wordsAmong(task: TaskCase, place: Place, isWanted: (word: string) => boolean): string[] {
  const { textOf, most } = PLACES[place];
  const found: string[] = [];
  for (const word of task.terms.meaningsOf(textOf(task)).words.slice(0, most))
    if (isWanted(word) && !found.includes(word)) found.push(word);
  return found;
}

/** The words that the fit may give a weight. */
export const wordsAt = (task: TaskCase, place: Place): string[] =>
  wordsAmong(task, place, (word) => isTelling(task.terms, word));

/** Words tip a close call, and never outweigh a sign. */
const MOST_FOR_WORDS = 1;

/** For each place, one sign for the words that count for a task, and one for those that count against. */
function wordSigns(task: TaskCase, tables: [Place, Map<string, number>][]): WeighedSign[] {
  const signs: WeighedSign[] = [];
  for (const [place, weights] of tables) {
    const known = wordsAmong(task, place, (word) => weights.has(word));
    for (const isFor of known.length > 0 ? [true, false] : []) {
      const words = known.filter((word) => (weights.get(word) as number) > 0 === isFor);
      if (words.length === 0) continue;
      const quoted = words.map((word) => `“${word}”`).join(', ');
      const sum = words.reduce((total, word) => total + (weights.get(word) as number), 0);
      signs.push({
        name: `${PLACES[place].name} the ${words.length > 1 ? 'words' : 'word'} ${quoted}`,
        weight: Math.round(10 * Math.max(-MOST_FOR_WORDS, Math.min(MOST_FOR_WORDS, sum))) / 10,
        own: false,
      });
    }
  }
  return signs;
}

/** The same evidence with fitted weights. A sign that has not been fitted yet keeps the weight that it is declared with. */
export function withWeights(evidence: Evidence<TaskCase>, { signs, words }: TaskWeights): Evidence<TaskCase> {
  const refit = <Facts>(table: Sign<Facts>[]): Sign<Facts>[] =>
    table
      .map((sign) => (sign.weight === NEVER ? sign : { ...sign, weight: signs[sign.name] ?? sign.weight }))
      .filter(({ weight }) => weight !== 0);
  const tables = PLACE_NAMES.map((place): [Place, Map<string, number>] => [
    place,
    new Map(Object.entries(words[place] ?? {})),
  ]);
  const { own, setting, list } = evidence;
  return {
    ...evidence,
    own: refit(own),
    setting: refit(setting),
    list: list && { ...list, signs: refit(list.signs) },
    wordSigns: (task) => wordSigns(task, tables),
  };
}
