import { list, type Language } from '../../language';

/** Words that tell a task from a fact, a log entry or a design's goal. */
export const tasks: Language['terms'] = {
  beforeArticle: list(`above, across, against, along, among, around, as, behind, below, between, beyond, but,
    by, despite, either, even, given, half, here, inside, like, mostly, near, nor, only, or, outside, over, past,
    per, perhaps, plus, quite, rather, since, such, than, though, although, toward, twice, under, unless, unlike,
    upon, via, where, who, why, within, yet, not, overall, meanwhile, otherwise, instead, often, always, almost,
    both, note, imagine, could, would, might, may, yesterday, down, re, yes, thought, led, lit, sat, shot,
    stuck, heard, said, knew, ate, wore, woke, meant, felt`),
  noOrderEnding: list(`ing, ly, es, ts, ds, ks, ns, ps, rs, ls, ms, ws, ys, gs`),
  needsNothing: list(`nothing needed, nothing required, nothing to do, nothing for you, nothing from you,
    no action, no reply needed, no response needed, no input needed, needs nothing, fyi, for information,
    for your information, on track, on schedule, as usual, as planned, all good, no issues, no errors, no change`),
  awaiting: list(`wait, await, awaiting, waiting`),
  summary:
    list(`status, summary, overview, stats, statistics, metrics, health, snapshot, recap, report, totals,
    so far, numbers, counts, history`),
  scope: list(`non-goal(s), nongoal(s), out of scope, in scope, not in scope, non-objective(s)`),
};
