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

/** A file is shown in the first of `followed` that holds it, so that naming a plan in a subfolder adds no folder. */
export async function locate(target: OpenTarget, home: string, followed: string[]): Promise<OpenLocation> {
  if (target === 'demo') return { root: await prepareDemo(home), plan: null };
  const given = path.resolve(target.path);
  const stats = await stat(given).catch(() => null);
  // What is missing or unreadable is explained when it is opened.
  if (!stats?.isFile()) return { root: given, plan: null };
  if (!isMarkdown(given))
    throw new PlandeckError('invalid', `${given} is neither a folder nor a Markdown file.`);
  const holder = followed.find((root) => given.startsWith(root + path.sep));
  if (holder) return { root: holder, plan: withSlashes(path.relative(holder, given)) };
  const { root, path: plan } = locateFile(given);
  return { root, plan };
}
