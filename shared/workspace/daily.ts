import { newestFirst } from '../order';
import { daysBetween } from '../days';
import { namesOnlyADay } from './meanings';
import type { Opening } from './opening';
import { type NamedFile, namedFileAt } from './named-file';
import { dailinessOf } from './daily-signs';
import { SHORTEST_SERIES } from './series';
import type { Survey } from './survey';

type Open = (path: string) => Promise<Opening | null>;

interface Candidate {
  members: NamedFile[];
  /** The newest that is not in the future, if there is one. */
  latest: NamedFile;
  opening: Opening | null;
}

/** Among files that match no other, only this many of the newest are considered as the start of a series. */
const LONE_FILES = 100;
/** How many series have their newest file opened. */
const FINALISTS = 6;
/** A series loses a point for each week since it stopped, up to this many. */
const LONGEST_SILENCE = 4;
const CHOSEN_BY_THE_USER = 4;
/**
 * The least `dailinessOf` for a daily series in a workspace, so that a run of drafts or a lone dated file is
 * not one.
 */
const DAILY_FROM = { series: -3, loneFile: 1 };

/** The files of the daily series, newest first and one a day. `open` is asked about a few files only. */
export async function dailySeries(survey: Survey, today: string, open: Open): Promise<NamedFile[]> {
  const candidates = candidatesOf(survey, today);
  const dates = candidates.flatMap(({ latest: { date } }) => (date && date <= today ? date : []));
  const newest = dates.sort().at(-1) ?? today;
  const ranked = (among: Candidate[]): Candidate[] =>
    among
      .map((series) => ({ series, rank: rankOf(survey, series, newest) }))
      .sort((a, b) => b.rank - a.rank || newestFirst(a.series.latest, b.series.latest))
      .map(({ series }) => series);

  const finalists = ranked(candidates).slice(0, FINALISTS);
  await Promise.all(finalists.map(async (series) => (series.opening = await open(series.latest.path))));
  const [best, ...others] = ranked(finalists).filter((series) => qualifies(survey, series));
  if (!best) return survey.isAmongPlans ? [] : rewrittenDailyPlan(survey, open);
  if (!best.latest.isToday) return filledIn(survey, best);
  // A file named "today" gives way to one that is dated today.
  const dated = others.find(({ latest }) => latest.date === today && mayBeDaily(survey, latest));
  return dated ? filledIn(survey, dated) : best.members;
}

/** With no series, a file near the top such as MORNING_BRIEF.md, which is rewritten each day. */
async function rewrittenDailyPlan(survey: Survey, open: Open): Promise<NamedFile[]> {
  const named = [...survey.paths]
    .filter((path) => path.split('/').length <= 2)
    .map(namedFileAt)
    .filter(({ date, name }) => date === null && namesOnlyADay(name))
    .sort((a, b) => nearnessOf(survey, b, null) - nearnessOf(survey, a, null));
  for (const file of named.slice(0, FINALISTS)) {
    if (survey.roleOf(file.path, await open(file.path)) === 'plan') return [file];
  }
  return [];
}

function candidatesOf(survey: Survey, today: string): Candidate[] {
  const all = survey.series.all().flatMap((series) => {
    const members = series.members.filter(({ path }) => (survey.ruling(path) ?? 'plans') === 'plans');
    const latest = members.find(({ date }) => (date ?? today) <= today) ?? members.at(-1);
    return latest ? { members, latest, opening: null } : [];
  });
  const isLone = ({ members, latest }: Candidate): boolean => members.length === 1 && !latest.isToday;
  const lone = all.filter(isLone).sort((a, b) => newestFirst(a.latest, b.latest));
  return [...all.filter((series) => !isLone(series)), ...lone.slice(0, LONE_FILES)];
}

/** A file's weight as a plan, less a point for each folder that it lies down. */
function nearnessOf(survey: Survey, { path, folder }: NamedFile, opening: Opening | null): number {
  return survey.weightOf(path, opening) - folder.split('/').filter(Boolean).length;
}

function rankOf(survey: Survey, { latest, opening }: Candidate, newest: string): number {
  const file = survey.evidenceOf(latest.path, opening);
  const silence = Math.min(LONGEST_SILENCE, Math.abs(daysBetween(file.date ?? newest, newest)) / 7);
  const chosen = survey.ruling(latest.path) === 'plans' ? CHOSEN_BY_THE_USER : 0;
  const days = survey.series.of(latest.path)?.days ?? 1;
  return nearnessOf(survey, latest, opening) + dailinessOf(file) + chosen + Math.log(days) - silence;
}

function qualifies(survey: Survey, { members, latest: { path }, opening }: Candidate): boolean {
  if (survey.roleOf(path, opening) === 'note') return false;
  if (survey.isAmongPlans || survey.ruling(path) === 'plans') return true;
  const least = members.length > 1 ? DAILY_FROM.series : DAILY_FROM.loneFile;
  return dailinessOf(survey.evidenceOf(path, opening)) >= least;
}

function mayBeDaily(survey: Survey, { path }: NamedFile): boolean {
  return survey.roleOf(path, null) === 'plan' && dailinessOf(survey.evidenceOf(path, null)) >= 0;
}

/** Fills a series' missing days from plans beside it, since an agent sometimes names a file differently. */
function filledIn(survey: Survey, { members, latest }: Candidate): NamedFile[] {
  const byDay = new Map(members.toReversed().map((file) => [file.date, file]));
  const isLoose = survey.isAmongPlans && byDay.size < SHORTEST_SERIES;
  const others = survey.series
    .all()
    .filter(({ members: [other] }) => other?.date && (isLoose || other.folder === latest.folder))
    .filter(({ days }) => survey.isAmongPlans || days < SHORTEST_SERIES);
  for (const file of others.flatMap((series) => series.members).sort(newestFirst)) {
    if (!byDay.has(file.date) && (isLoose || mayBeDaily(survey, file))) byDay.set(file.date, file);
  }
  return [...byDay.values()].filter(({ path }) => survey.ruling(path) !== 'notes').sort(newestFirst);
}
