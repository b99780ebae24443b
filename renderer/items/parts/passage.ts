import { fold } from '../../../shared/contract/fold';

/** Lines count from 1. */
export interface Lines {
  line: number;
  endLine: number;
}

/**
 * How many letters of a line are compared: enough to tell lines apart, and mostly before any markup that is
 * drawn differently.
 */
const OPENING = 30;
/** A list's marker and box, a link's target, and tags. */
const UNSEEN = /^[\s>]*(?:[-*+•]|\d+[.)])\s+(?:\[.?\] )?|\]\([^)]*\)|<[^\s|>]*\||<\/?[a-z]+>|\[\[[^|\]]*\|/g;

export const lettersOf = (text: string): string => fold(text).replaceAll(' ', '');

/** The letters of a line of the file that are drawn. */
export const shownLettersOf = (line: string): string => lettersOf(line.replace(UNSEEN, ' '));

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/**
 * Finds the lines of the file that some words on screen came from. Matching by words works however they were
 * drawn.
 */
export function findPassage(text: string, shown: string, within: Lines): Lines | null {
  const wanted = lettersOf(shown);
  const keys = linesOf(text)
    .slice(within.line - 1, within.endLine)
    .map(shownLettersOf);
  const fits = keys.map((key) => {
    const isAlike = key.includes(wanted.slice(0, OPENING)) || wanted.startsWith(key);
    return isAlike && key && wanted
      ? Math.min(key.length, wanted.length) / Math.max(key.length, wanted.length)
      : 0;
  });
  const first = fits.reduce((best, fit, i) => (fit > (fits[best] ?? 0) ? i : best), 0);
  if (!fits[first]) return null;

  // A paragraph that the agent wrapped runs on over several lines.
  let [last, reached] = [first, keys[first]?.length ?? 0];
  for (let next; (next = keys[last + 1]) && wanted.includes(next.slice(0, OPENING), reached); last += 1)
    reached += next.length;
  return { line: within.line + first, endLine: within.line + last };
}
