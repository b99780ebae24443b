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
export function textOrNull(root: string, path: string): Promise<string | null> {
  return readSource(join(root, path), path).then(readableText, () => null);
}

export async function readOpening(root: string, path: string): Promise<Opening | null> {
  const text = await textOrNull(root, path);
  return text === null ? null : openingOf(text);
}

/**
 * Sorts a folder's files into plans and notes, and finds its daily series, for every part of the app alike.
 */
export async function surveyFolder(root: string, paths: string[], rules?: FileRules): Promise<Surveyed> {
  const survey = new Survey(paths, rules, basename(root));
  return { survey, daily: await findDaily(root, survey) };
}

export function findDaily(root: string, survey: Survey): Promise<NamedFile[]> {
  return dailySeries(survey, localDay(), (path) => readOpening(root, path));
}

/** Judges one file as a survey of the whole folder would. */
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
