import { loadContract } from '../contract/load';
import { planPaths } from '../folder/reading/listing';
import { judgeFile } from '../folder/reading/survey';

export async function pathsIn(root: string): Promise<string[]> {
  return planPaths(root, (await loadContract(root)).rules);
}

export async function isPlan(root: string, path: string): Promise<boolean> {
  return (await judgeFile(root, path, (await loadContract(root)).rules)).role === 'plan';
}
