import { basename, join } from 'node:path';
import { localDay } from '../../../shared/days';
import { dailySeries } from '../../../shared/workspace/daily';
import type { Exclusion } from '../../../shared/workspace/exclusions';
import type { FileRules } from '../../../shared/workspace/globs';
import { type Opening, openingOf } from '../../../shared/workspace/opening';
import type { NamedFile } from '../../../shared/workspace/named-file';
import { type Role, Survey } from '../../../shared/workspace/survey';
import { readableText, readSource } from '../../disk/source';
import { planPaths } from './listing';

export interface Surveyed {
  survey: Survey;
  /** The daily series, newest first and one file a day. */
  daily: NamedFile[];
}

/** Null when the file cannot be read. */
export function readText(root: string, path: string): Promise<string | null> {
  return readSource(join(root, path), path).then(readableText, () => null);
}

export async function readOpening(root: string, path: string): Promise<Opening | null> {
  const text = await readText(root, path);
  return text === null ? null : openingOf(text);
}

/** What the window, the index, the commands and MCP all know of a folder. */
export async function surveyFolder(root: string, paths: string[], rules?: FileRules): Promise<Surveyed> {
  const survey = new Survey(paths, rules, basename(root));
  return { survey, daily: await findDaily(root, survey) };
}

export function findDaily(root: string, survey: Survey): Promise<NamedFile[]> {
  return dailySeries(survey, localDay(), (path) => readOpening(root, path));
}

/** What a survey of the whole folder would say of one file. */
export async function judgeFile(
  root: string,
  path: string,
  rules?: FileRules,
): Promise<{ role: Role; exclusion: Exclusion | null }> {
  const [paths, opening] = await Promise.all([planPaths(root, rules), readOpening(root, path)]);
  if (!paths.includes(path)) return { role: 'note', exclusion: 'chosen' };
  const survey = new Survey(paths, rules, basename(root));
  return { role: survey.roleOf(path, opening), exclusion: survey.exclusionOf(path, opening) };
}
