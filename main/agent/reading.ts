import { join } from 'node:path';
import type { Contract } from '../../shared/contract/types';
import { readItems } from '../../shared/plan/read';
import type { PlanFacts } from '../../shared/plan/types';
import { loadCorrectedContract } from '../contract/load';
import { dataHome } from '../folder/home';
import { decodeSource, readSource } from '../folder/source';
import { withinTimeLimit } from '../parser/limits';

/** A plan as it stands. It takes no lock and leaves no trace. */
export async function readForAgent(root: string, path: string, known?: Contract): Promise<PlanFacts> {
  const contract = known ?? (await loadCorrectedContract(root, dataHome())).contract;
  const { text } = decodeSource(await readSource(join(root, path), 'the file'), 'the file');
  return withinTimeLimit('the file', () => readItems(text, { path, contract }));
}
