import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { localDay } from '../../../shared/days';
import type { FileRules } from '../../../shared/workspace/globs';
import { writeQuickly } from '../../store/files';
import { planPaths } from './listing';
import { type Surveyed, surveyFolder } from './survey';
import type { PlanFolder } from '../types';

/** Below this many files, looking at them all takes launch no time to speak of. */
const LARGE = 1_000;

const fileIn = (dataDir: string): string => join(dataDir, 'daily-folder-v1.txt');
const headerOf = (rules?: FileRules): string => `${JSON.stringify(rules ?? {})}\n`;

/** Remembers where a large workspace keeps its daily plans. It is only a cache, so a failure is no error. */
export async function rememberDailyFolder(
  dataDir: string,
  { survey, daily }: Surveyed,
  rules?: FileRules,
): Promise<void> {
  const file = fileIn(dataDir);
  const folder = survey.paths.size >= LARGE ? daily[0]?.path.replace(/[^/]*\d{4}.*|[^/]*$/, '') : undefined;
  try {
    if (folder === undefined) return await rm(file, { force: true });
    if ((await readFile(file, 'utf8').catch(() => '')) === headerOf(rules) + folder) return;
    writeQuickly(file, headerOf(rules) + folder);
  } catch {
    // The next launch lists the whole workspace.
  }
}

/**
 * Finds the latest daily plan by listing only the remembered folder. Null when the whole workspace must be
 * listed.
 */
export async function latestInDailyFolder(opened: PlanFolder): Promise<string | null> {
  const { root, dataDir } = opened;
  const { rules } = opened.contract();
  const text = await readFile(fileIn(dataDir), 'utf8').catch(() => '');
  if (!text.startsWith(headerOf(rules))) return null;
  const folder = text.slice(headerOf(rules).length);
  // Only the remembered folder's parents, and its subfolders for years and months, are entered.
  const enters = (path: string): boolean =>
    folder.startsWith(`${path}/`) || (path.startsWith(folder) && /\d{4}/.test(path.slice(folder.length)));
  const { daily } = await surveyFolder(root, await planPaths(root, rules, enters), rules);
  const today = localDay();
  const latest = daily.find(({ date }) => (date ?? today) <= today);
  return latest?.path.startsWith(folder) ? latest.path : null;
}
