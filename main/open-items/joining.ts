import { addDays } from '../../shared/days';
import type { Match, Profile } from '../../shared/matching/index';
import { REPEAT_DAYS } from '../../shared/matching/likeness';
import { type Pair, pairUp } from '../../shared/matching/pairing';
import { weightOf } from '../../shared/matching/words';
import { RECENT_DAYS } from '../../shared/set-aside';
import { settledOn, whyAnew } from './anew';
import type { IndexedItem, CopyLink, Placed } from './types';

export interface Profiled extends Placed {
  profile: Profile;
}

export interface Judge {
  profileOf(item: IndexedItem): Profile;
  /** What the user has said of these two, if anything. */
  isSame(earlier: Profiled, later: Profiled): boolean | undefined;
}

/** The rows after some files have been read, each by its newest link. */
export interface Joined {
  /** Those that a later file may continue, the most recently listed first. */
  live: CopyLink[];
  /** The rows that have become too old for a later file to continue. */
  ended: CopyLink[];
}

type Earlier = Profiled & { link: CopyLink };

/**
 * An item whose words weigh less than this, such as "Run the tests", may mean different work in each plan.
 */
const TELLING = 3;
const HABIT = 'It comes round every day.';

/** A key that is the same for files whose paths differ only in their numbers. */
const seriesOf = ({ file }: Placed): string => file.path.replace(/\d+/g, '');

/** Reasons why two items with matching words may still differ, judged by where they stand. */
const OBJECTIONS: [Match['verdict'], string, (earlier: Profiled, later: Profiled) => boolean][] = [
  [
    'different',
    'They stand under other tasks.',
    ({ item: earlier }, { item: later }) =>
      later.parent !== undefined &&
      later.parent !== earlier.parent &&
      (later.outcome !== undefined || later.coveredBy !== undefined),
  ],
  [
    'maybe',
    'They say the same few words, but in plans of other kinds.',
    (earlier, later) =>
      later.profile.type !== 'draft' &&
      !(later.profile.type === 'decision' && later.profile.options.length > 0) &&
      weightOf(later.profile.phrase.content) < TELLING &&
      seriesOf(earlier) !== seriesOf(later),
  ],
];

function overruled({ before, after, match }: Pair<Profiled, Profiled>, judge: Judge): Match {
  const isSame = judge.isSame(before, after);
  if (isSame === true)
    return { verdict: 'same', reason: 'You said that they are the same item.', closeness: 1 };
  if (isSame === false) return { ...match, verdict: 'different' };
  if (match.verdict === 'different') return match;
  const [verdict, reason] = OBJECTIONS.find(([, , holds]) => holds(before, after)) ?? [];
  return verdict && reason ? { ...match, verdict, reason } : match;
}

function started({ item, file }: Placed): CopyLink {
  return { item, file, rounds: 0, ...(item.outcome && { settledBy: { item, file } }) };
}

/** Which of two settled copies decides the row: the one that the user marked last, or else the later file. */
function lastOf(earlier: Placed, later: Placed): Placed {
  const [one, other] = [earlier.item.marked?.time, later.item.marked?.time];
  if (one === undefined) return later;
  if (other !== undefined) return one > other ? earlier : later;
  // The click still decides if the later plan only repeats its answer, or was written before it.
  return earlier.item.answer === later.item.answer || one >= later.file.existedAt ? earlier : later;
}

function continued(before: CopyLink, after: Placed, reason: string, { profileOf }: Judge): CopyLink {
  const own = started(after);
  const { settledBy, rounds } = before;
  // Only a repeated task counts towards a routine by default. A question or message that is asked again does
  // not.
  const anew = (why: string, isRound = after.item.type === 'task'): CopyLink => ({
    ...own,
    follows: { link: before, reason: why },
    rounds: isRound ? rounds + Number(settledBy !== undefined) : 0,
  });
  if (after.item.isHabit && after.file.day > before.file.day) return anew(HABIT);
  if (!settledBy) return { ...own, before, reason, rounds };
  if (own.settledBy) {
    // A task or a message that the user settled on two days is a routine, and not one piece of work.
    const isRoutine =
      after.item.type !== 'decision' && after.item.marked && settledOn(settledBy) < after.file.day;
    if (isRoutine) return anew('It was done again.', true);
    return { ...own, before, reason, rounds, settledBy: lastOf(settledBy, own.settledBy) };
  }
  const why = whyAnew({ settled: settledBy, open: after, rounds, profileOf });
  return why ? anew(why) : { ...own, before, reason, rounds, settledBy };
}

/**
 * Closes an item's previous round when a new one begins, so that a missed habit does not stay open beside it.
 */
function endedBy(last: CopyLink, { item, file }: Placed): CopyLink {
  return last.settledBy
    ? last
    : { ...last, settledBy: { item: { ...item, outcome: 'renewed', marked: undefined }, file } };
}

/**
 * Joins one day's items to the rows so far. A row takes one copy from each file, so identical items stay
 * apart.
 */
export function join(live: CopyLink[], placed: Placed[], day: string, judge: Judge): Joined {
  // A task that no plan has named for a month was dropped, and the same words later are a new one.
  const [openSince, settledSince] = [addDays(day, -RECENT_DAYS), addDays(day, -REPEAT_DAYS - 1)];
  const isInReach = ({ item, file, settledBy }: CopyLink): boolean =>
    !item.coveredBy && file.day >= (settledBy ? settledSince : openSince);
  const ended = live.filter((link) => !isInReach(link));
  const inReach = live.filter(isInReach);
  const earlier = [
    ...inReach.filter((link) => !link.settledBy),
    ...inReach.filter((link) => link.settledBy),
  ].map((link): Earlier => ({ link, item: link.item, file: link.file, profile: judge.profileOf(link.item) }));
  const later = placed.map((each): Profiled => ({ ...each, profile: judge.profileOf(each.item) }));
  // Settled items are matched first, since a recurring task stands beside its next occurrence, which is new.
  const claiming = later.toSorted((a, b) => Number(!a.item.outcome) - Number(!b.item.outcome));
  const { same, maybe } = pairUp(earlier, claiming, (pair) => overruled(pair, judge));

  const partners = new Map(same.map((pair) => [pair.after, pair]));
  const doubts = new Map(maybe.toReversed().map((pair) => [pair.after, pair]));
  const gone = new Set<CopyLink>();
  const byWords = new Map<string, Earlier>();
  const links = later.map((after): CopyLink => {
    const pair = partners.get(after) ?? repeatOf(byWords.get(after.profile.exact), after, judge);
    const doubt = doubts.get(after);
    const link = pair
      ? continued(pair.before.link, after, pair.match.reason, judge)
      : {
          ...started(after),
          ...(doubt && { doubt: { link: doubt.before.link, reason: doubt.match.reason } }),
        };
    if (pair) gone.add(pair.before.link);
    if (link.follows) ended.push(endedBy(link.follows.link, after));
    if (!after.item.coveredBy) byWords.set(after.profile.exact, { ...after, link });
    return link;
  });
  return { live: [...links, ...inReach].filter((link) => !gone.has(link)), ended };
}

/** Matches items among files that are joined in one batch. Only items with identical words are compared. */
function repeatOf(
  before: Earlier | undefined,
  after: Profiled,
  judge: Judge,
): Pair<Earlier, Profiled> | undefined {
  if (!before || before.file === after.file) return undefined;
  const [pair] = pairUp([before], [after], (each) => overruled(each, judge)).same;
  return pair;
}
