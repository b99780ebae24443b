import { join } from 'node:path';
import type { Contract } from '../../shared/contract/types';
import { parsePlan } from '../../shared/plan/index';
import type { Plan } from '../../shared/plan/types';
import { loadContract } from '../contract/load';
import { planPaths } from '../folder/listing';
import { decodeSource, readSource } from '../folder/source';
import { withinTimeLimit } from '../parser/limits';

/** The agent is waiting. */
const TIME_LIMIT_MS = 2000;

export async function pathsIn(root: string): Promise<string[]> {
  return planPaths(root, (await loadContract(root)).rules);
}

/** As the window would judge it. That takes a look at the whole folder. */
export async function isPlan(root: string, path: string): Promise<boolean> {
  const [{ rules }, { readOpening, surveyFolder }] = await Promise.all([
    loadContract(root),
    import('../folder/survey'),
  ]);
  const paths = await planPaths(root, rules);
  if (!paths.includes(path)) return false;
  const { survey } = await surveyFolder(root, paths, rules);
  return survey.roleOf(path, await readOpening(root, path)) === 'plan';
}

/** A plan as it stands. It takes no lock and leaves no trace. */
export async function readForAgent(root: string, path: string, contract: Contract): Promise<Plan> {
  const { text } = decodeSource(await readSource(join(root, path), 'the file'), 'the file');
  return withinTimeLimit('the file', () => parsePlan(text, { path, contract }), TIME_LIMIT_MS);
}
