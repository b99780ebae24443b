import { existsSync } from 'node:fs';
import path from 'node:path';
import type { PlanFile } from '../../shared/api/plans';
import { newestFirst } from '../../shared/order';
import { localDay } from '../../shared/days';
import { conflictOf } from '../../shared/workspace/conflicts';
import { isInstructionFile } from '../../shared/workspace/instructions';
import type { Opening } from '../../shared/workspace/opening';
import { rulingOf } from '../../shared/workspace/path-treatment';
import type { Survey } from '../../shared/workspace/survey';
import { readOpening, surveyFolder } from '../folder/reading/survey';
import type { PlanFolder } from '../folder/types';

/** With no daily series, this many files are opened to choose among them. */
const OPENED = 12;
const ABOVE_ANY_NOTE = 100;

type Ranked = PlanFile & { rank: number };

/** The plan that was asked for, or else today's under the usual name, if that file exists. */
export function knownByName(folder: PlanFolder, asked: string | null): string | null {
  const name = `${localDay()}.md`;
  const usual = (rulingOf(folder.contract().rules ?? {})(name) ?? 'plans') === 'plans' ? name : null;
  return [asked, usual].find((each) => each && existsSync(path.join(folder.root, each))) ?? null;
}

/**
 * The plan to open first: the one asked for, else today's or the latest daily plan, else the likeliest plan.
 * The cheapest checks come first, since launch waits for this.
 */
export async function findFirstPlan(folder: PlanFolder, asked: string | null): Promise<string | null> {
  const { root } = folder;
  const { rules = {} } = folder.contract();
  const today = localDay();
  const direct = knownByName(folder, asked);
  if (direct) return direct;

  const { survey, daily } = await surveyFolder(root, await folder.paths(), rules);
  const latest = daily.find(({ date }) => (date ?? today) <= today) ?? daily.at(-1);
  return latest?.path ?? likeliestPlan(folder, survey);
}

/**
 * Chooses the plan to open when there is no daily series: the most plan-like file, and among equals the last
 * written.
 */
async function likeliestPlan(folder: PlanFolder, survey: Survey): Promise<string | null> {
  const files = (await folder.list()).filter((file) => !isInstructionFile(file.path));
  const unread = files.map((file) => ({ ...file, rank: rankOf(survey, file.path, null) }));
  const opened = unread
    .sort(likeliestFirst)
    .slice(0, OPENED)
    .map(async (file) => ({
      ...file,
      rank: rankOf(survey, file.path, await readOpening(folder.root, file.path)),
    }));
  return (await Promise.all(opened)).sort(likeliestFirst)[0]?.path ?? null;
}

function rankOf(survey: Survey, name: string, opening: Opening | null): number {
  const weight = survey.isAmongPlans ? 0 : survey.weightOf(name, opening) - name.split('/').length;
  return conflictOf(name) === null && survey.roleOf(name, opening) === 'plan'
    ? weight + ABOVE_ANY_NOTE
    : weight;
}

function likeliestFirst(a: Ranked, b: Ranked): number {
  return b.rank - a.rank || (a.date && b.date ? newestFirst(a, b) : b.modified - a.modified);
}
