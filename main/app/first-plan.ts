import { existsSync } from 'node:fs';
import path from 'node:path';
import { newestFirst } from '../../shared/archive/order';
import { localDay } from '../../shared/days';
import { dateFromPath } from '../../shared/plan/dates';
import { conflictOf } from '../folder/names';
import type { PlanFolder } from '../folder/types';

const NAMED_TODAY = /(^|\/)today\.\w+$/i;
const ABOUT_THE_FOLDER = /(^|\/)(readme|agents|claude|changelog|license)\.\w+$/i;

const isPlan = (name: string): boolean => conflictOf(name) === null && !ABOUT_THE_FOLDER.test(name);

/** The one asked for, else today's, else the newest. Each step costs more than the last, and launch waits for it. */
export async function findFirstPlan(folder: PlanFolder, asked: string | null): Promise<string | null> {
  const today = localDay();
  const direct = [asked, `${today}.md`].find((name) => name && existsSync(path.join(folder.root, name)));
  if (direct) return direct;

  const plans = (await folder.paths())
    .filter(isPlan)
    .map((name) => ({ path: name, date: dateFromPath(name) }))
    .sort(newestFirst);
  const byName =
    plans.find(({ date }) => date === today) ??
    plans.find(({ path, date }) => date === null && NAMED_TODAY.test(path)) ??
    plans.find(({ date }) => date !== null);
  if (byName) return byName.path;

  const lastWritten = (await folder.list()).toSorted((a, b) => b.modified - a.modified);
  return (lastWritten.find(({ path }) => isPlan(path)) ?? lastWritten[0])?.path ?? null;
}
