import { loadContract } from '../contract/load';
import { planPaths } from '../folder/reading/listing';
import { readOpening, surveyFolder } from '../folder/reading/survey';

export async function pathsIn(root: string): Promise<string[]> {
  return planPaths(root, (await loadContract(root)).rules);
}

/** As the window would judge it, which takes a look at the whole folder. */
export async function isPlan(root: string, path: string): Promise<boolean> {
  const { rules } = await loadContract(root);
  const paths = await planPaths(root, rules);
  if (!paths.includes(path)) return false;
  const { survey } = await surveyFolder(root, paths, rules);
  return survey.roleOf(path, await readOpening(root, path)) === 'plan';
}
