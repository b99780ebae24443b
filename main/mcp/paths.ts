import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { PlandeckError } from '../../shared/errors';
import { locate } from '../contract/targets';
import { withSlashes } from '../disk/paths';
import type { PlanFolder } from '../folder/types';

/** Agents mostly hold absolute paths, which may reach the folder through a link, as /tmp does on macOS. */
export async function relativePath({ root }: PlanFolder, given: string): Promise<string> {
  if (!isAbsolute(given)) return given;
  const { file: directory, outside } = await locate(root, dirname(given));
  if (outside) throw new PlandeckError('invalid', `${given} is outside the folder, which is ${root}.`);
  return withSlashes(relative(root, join(directory, basename(given))));
}

/** The app follows a plan that is a link to a note elsewhere. An agent's tools stay inside. */
export async function pathInside(folder: PlanFolder, given: string): Promise<string> {
  const path = await relativePath(folder, given);
  const { outside } = await locate(folder.root, await folder.resolve(path));
  if (outside) throw new PlandeckError('invalid', `${given} leads outside the folder.`);
  return path;
}
