import { groupBy } from '../group-by';
import { IDENTICAL, type Match, matchProfiles, type Profile } from './index';

export interface Pair<Before, After> {
  before: Before;
  after: After;
  match: Match;
}

export interface Pairing<Before, After> {
  /** Each item is in one at most, so twins stay two. */
  same: Pair<Before, After>[];
  /** The closest `maybe` of each earlier item that found no partner. */
  maybe: Pair<Before, After>[];
}

type Profiled = { profile: Profile };

/** An earlier item is weighed against this many later ones, so that two long lists of like items stay quick. */
const MOST_WEIGHED = 8;
/** A word shared by more items than this is too common to look them up by. */
const COMMONEST = 200;

const stemsOf = ({ profile }: Profiled): Set<string> =>
  new Set(profile.phrase.content.map(({ stem }) => stem));

function nearest<After extends Profiled>(item: Profiled, byStem: Map<string, After[]>): After[] {
  const shared = new Map<After, number>();
  const stems = stemsOf(item);
  for (const stem of stems) {
    const holders = byStem.get(stem) ?? [];
    if (holders.length <= COMMONEST)
      for (const other of holders) shared.set(other, (shared.get(other) ?? 0) + 1);
  }
  const isEnough = ([{ profile }, count]: [After, number]): boolean =>
    profile.type === item.profile.type &&
    (count > 1 || Math.min(stems.size, profile.phrase.content.length) <= 2);
  return [...shared]
    .filter(isEnough)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_WEIGHED)
    .map(([other]) => other);
}

/**
 * Pairs an earlier list's items with a later one's: identical items first, then the closest, with ties in
 * list order. `overrule` may change the verdict on each pair.
 */
export function pairUp<Before extends Profiled, After extends Profiled>(
  earlier: Before[],
  later: After[],
  overrule: (pair: Pair<Before, After>) => Match = ({ match }) => match,
): Pairing<Before, After> {
  const same: Pair<Before, After>[] = [];
  const taken = new Set<Before | After>();
  const isFree = ({ before, after }: Pair<Before, After>): boolean => !taken.has(before) && !taken.has(after);
  const pairOf = (before: Before, after: After, match: Match): Pair<Before, After> => ({
    ...{ before, after },
    match: overrule({ before, after, match }),
  });
  function take(pair: Pair<Before, After>): boolean {
    if (pair.match.verdict !== 'same' || !isFree(pair)) return false;
    taken.add(pair.before).add(pair.after);
    same.push(pair);
    return true;
  }

  const byWords = groupBy(earlier, ({ profile }) => [profile.exact]);
  for (const after of later) {
    const twins = byWords.get(after.profile.exact) ?? [];
    const at = twins.findIndex((before) => take(pairOf(before, after, IDENTICAL)));
    if (at >= 0) twins.splice(at, 1);
  }

  const byStem = groupBy(
    later.filter((after) => !taken.has(after)),
    stemsOf,
  );
  const weighed = (byStem.size > 0 ? earlier : [])
    .filter((before) => !taken.has(before))
    .flatMap((before) =>
      nearest(before, byStem).map((after) =>
        pairOf(before, after, matchProfiles(before.profile, after.profile)),
      ),
    )
    .sort((a, b) => b.match.closeness - a.match.closeness);
  weighed.forEach(take);

  const maybe = weighed.filter(
    (pair) => pair.match.verdict === 'maybe' && !taken.has(pair.before) && taken.add(pair.before),
  );
  return { same, maybe };
}
