import { stat } from 'node:fs/promises';
import path from 'node:path';
import { PlandeckError } from '../../shared/errors';
import { locateFile } from '../folder/locate';
import { isMarkdown } from '../disk/names';
import { withSlashes } from '../disk/paths';
import { prepareDemo } from './demo';
import type { OpenTarget } from './types';

/** A folder, and the plan in it that was asked for. */
export interface OpenLocation {
  root: string;
  plan: string | null;
}

/** A file inside `openRoot` is shown there, so that naming a plan in a subfolder does not change the folder. */
export async function locate(
  target: OpenTarget,
  home: string,
  openRoot: string | null,
): Promise<OpenLocation> {
  if (target === 'demo') return { root: await prepareDemo(home), plan: null };
  const given = path.resolve(target.path);
  const stats = await stat(given).catch(() => null);
  // What is missing or unreadable is explained when it is opened.
  if (!stats?.isFile()) return { root: given, plan: null };
  if (!isMarkdown(given))
    throw new PlandeckError('invalid', `${given} is neither a folder nor a Markdown file.`);
  if (openRoot && given.startsWith(openRoot + path.sep)) {
    return { root: openRoot, plan: withSlashes(path.relative(openRoot, given)) };
  }
  const { root, path: plan } = locateFile(given);
  return { root, plan };
}
