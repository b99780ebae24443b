import { join } from 'node:path';
import type { Contract } from '../../shared/contract/types';
import { messageOf } from '../../shared/errors';
import type { FileRules } from '../../shared/workspace/globs';
import { loadCorrections } from './corrections/store';
import { CONTRACT_FILE } from './file-name';
import { loadSecondReadings } from './second-readings';
import { nullIfMissing } from '../disk/faults';
import { decodeSource, readSource } from '../disk/source';

interface Loaded {
  contract: Contract;
  rules?: FileRules;
  /** Where agents are told to write a new plan. */
  newPlans?: string;
  problem: string | null;
}

/** Never throws: a broken plandeck.json gives an empty contract, so that the defaults go on working. */
export async function loadContract(folder: string): Promise<Loaded> {
  try {
    const source = await readSource(join(folder, CONTRACT_FILE), CONTRACT_FILE).catch(nullIfMissing);
    if (!source) return { contract: {}, problem: null };
    // Most folders have no such file, and need not pay for loading its schema.
    const { parseContractFile } = await import('./validate');
    const { vocabulary, markers, routes, newPlans, plans, notes, ignore } = parseContractFile(
      decodeSource(source, CONTRACT_FILE).text,
    );
    return {
      contract: { ...(vocabulary && { vocabulary }), ...(markers && { markers }), ...(routes && { routes }) },
      ...(newPlans && { newPlans }),
      ...((plans ?? notes ?? ignore) && { rules: { plans, notes, ignore } }),
      problem: null,
    };
  } catch (error) {
    return { contract: {}, problem: messageOf(error) };
  }
}

/**
 * Loads everything that affects reading: the folder's plandeck.json, and the user's corrections and second
 * readings.
 */
export async function loadCorrectedContract(folder: string, home: string): Promise<Loaded> {
  const loaded = await loadContract(folder);
  const { problem, ...corrected } = loadCorrections(home, folder);
  return {
    ...loaded,
    contract: { ...loaded.contract, ...corrected, ...loadSecondReadings(home, folder) },
    problem: loaded.problem ?? problem ?? null,
  };
}
