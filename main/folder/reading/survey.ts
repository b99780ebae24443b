import { basename, join } from 'node:path';
import { localDay } from '../../../shared/days';
import { dailySeries } from '../../../shared/workspace/daily';
import type { FileRules } from '../../../shared/workspace/globs';
import { type Opening, openingOf } from '../../../shared/workspace/opening';
import type { NamedFile } from '../../../shared/workspace/named-file';
import { Survey } from '../../../shared/workspace/survey';
import { conflictOf } from '../../disk/names';
import { readableText, readSource } from '../../disk/source';

export interface Surveyed {
  survey: Survey;
  /** The daily series, newest first and one file a day. */
  daily: NamedFile[];
}

/** Null when the file cannot be read. */
export function readOpening(root: string, path: string): Promise<Opening | null> {
  return readSource(join(root, path), path).then(
    (source) => openingOf(readableText(source)),
    () => null,
  );
}

/** The one judgement of a folder, which the window, the index, the commands and MCP all share. */
export async function surveyFolder(root: string, paths: string[], rules?: FileRules): Promise<Surveyed> {
  const originals = paths.filter((path) => conflictOf(path) === null);
  const survey = new Survey(originals, rules, basename(root));
  return { survey, daily: await dailySeries(survey, localDay(), (path) => readOpening(root, path)) };
}
