import { join, resolve } from 'node:path';
import type { Contract } from '../../../shared/contract/types';
import { readItems } from '../../../shared/plan/read';
import type { PlanFacts, ReadOptions } from '../../../shared/plan/types';
import { loadContract } from '../../contract/load';
import { loadCorrections } from '../../contract/corrections/store';
import { loadSecondReadings } from '../../contract/second-readings';
import { withEncodingWarning } from '../../disk/encoding';
import { dataHome } from '../../disk/home';
import { locateFile } from '../../folder/locate';
import { withSlashes } from '../../disk/paths';
import { decodeSource, readSource } from '../../disk/source';
import { withinTimeLimit } from '../../parser/limits';

const contracts = new Map<string, Contract>();

async function contractOf(root: string): Promise<Contract> {
  const known = contracts.get(root);
  if (known) return known;
  const { contract, problem } = await loadContract(root);
  if (problem) console.error(`plandeck: ${problem}`);
  contracts.set(root, contract);
  return contract;
}

/** Reads one file as it stands. It opens no folder and no journal, which keeps a command quick to start. */
export async function readPlanFile(
  file: string,
): Promise<{ plan: PlanFacts; text: string; options: ReadOptions }> {
  const { text, encoding } = decodeSource(await readSource(file, file), file);
  const { root, path } = locateFile(file);
  const { problem, ...corrected } = loadCorrections(dataHome(), join(root, path));
  if (problem) console.error(`plandeck: ${problem}`);
  const secondReadings = loadSecondReadings(dataHome(), join(root, path), resolve(file));
  const options = {
    path: withSlashes(resolve(file)),
    contract: { ...(await contractOf(root)), ...corrected, ...secondReadings },
  };
  const plan = withinTimeLimit(file, () => readItems(text, options));
  return { plan: withEncodingWarning(plan, encoding), text, options };
}
