import type { DayPlan, StartedPlan } from '../../shared/api/archive';
import { localDay } from '../../shared/days';
import type { NamedFile } from '../../shared/workspace/named-file';
import { planLike, type Sample } from '../../shared/workspace/next-plan';
import { createWhole } from '../disk/create';
import { codeOf, fault } from '../disk/faults';
import { textOrNull, surveyFolder } from '../folder/reading/survey';
import type { PlanFolder } from '../folder/types';

/** This many of the nearest plans decide the series' usual file name, and serve as models. */
const NEAREST = 7;
const READ = 4;

/** The plans that a new one is modelled on, newest first: those before its day, or else the earliest after it. */
async function samplesFor(root: string, daily: NamedFile[], day: string): Promise<Sample[]> {
  const dated = daily.flatMap(({ date, ...file }) => (date ? { ...file, date } : []));
  const earlier = dated.filter(({ date }) => date < day);
  const near = earlier.length > 0 ? earlier.slice(0, NEAREST) : dated.slice(-NEAREST);
  // Only plans with the series' usual name are models, since the agent may have used another name on some
  // day.
  const named = (name?: string): typeof near => near.filter((other) => other.name === name);
  const [usual] = near.toSorted((a, b) => named(b.name).length - named(a.name).length);
  return Promise.all(
    named(usual?.name)
      .slice(0, READ)
      .map(async ({ path, date }) => ({ path, date, text: (await textOrNull(root, path)) ?? '' })),
  );
}

/** The daily series' file for any day: the one that is there, under whatever name, or else how a new one would start. */
export async function planForDay(folder: PlanFolder, day: string): Promise<DayPlan> {
  const { root } = folder;
  const { daily } = await surveyFolder(root, await folder.paths(), folder.contract().rules);
  // An undated file such as today.md counts as the day's plan, unless the day is in the future.
  const existing = daily.find(({ date }) => (date ? date === day : day <= localDay()));
  if (existing) return { path: existing.path };
  const { path, text } = planLike(await samplesFor(root, daily, day), day);
  return { path, opening: text };
}

/** Makes that file, unless it is there already. */
export async function startToday(folder: PlanFolder, day: string): Promise<StartedPlan> {
  const { root } = folder;
  const { path, opening: text } = await planForDay(folder, day);
  if (text === undefined) return { path, isNew: false };
  const file = await folder.resolve(path);
  try {
    await createWhole(file, text);
    return { path, isNew: true };
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && (await textOrNull(root, path)) !== null) return { path, isNew: false };
    throw fault(`Cannot make ${path}`, error);
  } finally {
    await folder.rescan();
  }
}
