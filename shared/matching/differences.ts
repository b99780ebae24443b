import { REWORDING } from '../contract/languages/rewording';
import type { Gist } from './gist';
import { weightOf, type Word } from './words';

// This file compares two gists for the matcher's signs. An agent adds and drops words as it carries an item,
// so only a word put in the place of another tells two items apart.

export const missingFrom = (other: Gist, words: Word[]): Word[] =>
  words.filter(({ stem }) => !other.stems.has(stem));

export const weightIn = (other: Gist, words: Word[]): number =>
  weightOf(words) - weightOf(missingFrom(other, words));

/** How much of one part of each gist is found anywhere in the other, from 0 to 1. */
export function shareIn(a: Gist, b: Gist, part: 'title' | 'gist' | 'content'): number {
  return (weightIn(b, a[part]) + weightIn(a, b[part])) / (weightOf(a[part]) + weightOf(b[part]) || 1);
}

/** Names are compared as written, since Julie is not a form of July. */
function ownOfKind(phrase: Gist, other: Gist, kind: Word['kind']): Word[] {
  const ofKind = phrase.gist.filter((word) => word.kind === kind);
  const isKnown = ({ term }: Word): boolean =>
    other.words.some(
      (word) => word.term === term || [`${term}s`, term.replace(/s$/, '')].includes(word.term),
    );
  return kind === 'name' ? ofKind.filter((word) => !isKnown(word)) : missingFrom(other, ofKind);
}

export const hasOwn = (phrase: Gist, other: Gist, kind: Word['kind']): boolean =>
  ownOfKind(phrase, other, kind).length > 0;

export const eachHasOwn = (a: Gist, b: Gist, kind: Word['kind']): boolean =>
  hasOwn(a, b, kind) && hasOwn(b, a, kind);

/** The shared words on either side of each run of words that the other lacks. */
function gapsIn(phrase: Gist, other: Gist): Set<string> {
  const gaps = new Set<string>();
  let [before, isOpen] = ['', false];
  for (const { stem } of phrase.gist) {
    const isShared = other.stems.has(stem);
    if (!isShared) gaps.add(`after ${before}`);
    else if (isOpen) gaps.add(`before ${stem}`);
    if (isShared) before = stem;
    isOpen = !isShared;
  }
  return isOpen ? gaps.add('before ') : gaps;
}

/** Whether each has different words in the same place: "the north wall" and "the south wall". */
export function hasSwap(a: Gist, b: Gist): boolean {
  const gaps = gapsIn(b, a);
  return [...gapsIn(a, b)].some((gap) => gaps.has(gap));
}

/** For each word of direction, the telling words that stand only before it, and only after it. */
function sidesOf({ opening }: Gist): { term: string; before: string[]; after: string[] }[] {
  const stemsOf = (words: Word[]): string[] => words.flatMap(({ stem, weight }) => (weight > 0 ? stem : []));
  return opening.flatMap(({ term, roles }, at) => {
    if (!roles.includes('direction')) return [];
    const [before, after] = [stemsOf(opening.slice(0, at)), stemsOf(opening.slice(at + 1))];
    const only = (side: string[], other: string[]): string[] => side.filter((stem) => !other.includes(stem));
    return { term, before: only(before, after), after: only(after, before) };
  });
}

export function isReversed(a: Gist, b: Gist): boolean {
  const meet = (one: string[], other: string[]): boolean => one.some((stem) => other.includes(stem));
  const theirs = sidesOf(b);
  return sidesOf(a).some((ours) =>
    theirs.some(
      ({ term, before, after }) => term === ours.term && meet(ours.before, after) && meet(ours.after, before),
    ),
  );
}

export function hasOpposites(a: Gist, b: Gist): boolean {
  const [ours, theirs] = [a, b].map(({ opening }) => new Set(opening.map(({ term }) => term)));
  const lean = (terms: Set<string> | undefined, [one = '', other = '']: string[]): number =>
    Number(terms?.has(one)) - Number(terms?.has(other));
  return [...REWORDING.opposites, '→ ←']
    .map((pair) => pair.split(' '))
    .some((pair) => lean(ours, pair) * lean(theirs, pair) < 0);
}

/** Whether a word of this role opens one of them, and the other has no such word. */
export function differIn(a: Gist, b: Gist, role: 'negation' | 'asking'): boolean {
  const isOnlyIn = (phrase: Gist, other: Gist): boolean =>
    phrase.opening.some(
      ({ roles, term }) =>
        roles.includes(role) &&
        !roles.includes('status') &&
        !other.words.some((word) => (role === 'asking' ? word.term === term : word.roles.includes(role))),
    );
  return isOnlyIn(a, b) || isOnlyIn(b, a);
}

export function haveOtherReferences(a: Gist, b: Gist): boolean {
  const [ours = [], theirs = []] = [a, b].map(({ words }) =>
    words.filter(({ kind }) => kind === 'reference'),
  );
  const shareNone = ours.length > 0 && theirs.length > 0 && missingFrom(b, ours).length === ours.length;
  return shareNone || eachHasOwn(a, b, 'reference');
}
