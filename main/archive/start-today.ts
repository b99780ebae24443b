import type { StartedPlan } from '../../shared/api/archive';
import { planLike } from '../../shared/workspace/next-plan';
import { createWhole } from '../disk/create';
import { codeOf, fault } from '../disk/faults';
import { readOpening, surveyFolder } from '../folder/reading/survey';
import type { PlanFolder } from '../folder/types';

/** Makes the daily series' file for `today`. One that is there already, under whatever name, is left as it is. */
export async function startToday(folder: PlanFolder, today: string): Promise<StartedPlan> {
  const { root } = folder;
  const { daily } = await surveyFolder(root, await folder.paths(), folder.contract().rules);
  const existing = daily.find(({ date }) => (date ?? today) === today);
  if (existing) return { path: existing.path, isNew: false };

  // The series' usual name, not that of a day on which the agent strayed from it.
  const recent = daily.slice(0, 7);
  const likeIt = (name: string): number => recent.filter((other) => other.name === name).length;
  const [usual] = recent.toSorted((a, b) => likeIt(b.name) - likeIt(a.name));
  const title = (usual && (await readOpening(root, usual.path))?.title) ?? null;
  const { path, text } = planLike(usual?.date ? { path: usual.path, date: usual.date, title } : null, today);
  const file = await folder.resolve(path);
  try {
    await createWhole(file, text);
    return { path, isNew: true };
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && (await readOpening(root, path))) return { path, isNew: false };
    throw fault(`Cannot make ${path}`, error);
  } finally {
    await folder.rescan();
  }
}
