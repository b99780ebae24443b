import { join } from 'node:path';
import type { Contract } from '../../shared/contract/types';
import { messageOf } from '../../shared/errors';
import type { FileRules } from '../../shared/workspace/globs';
import { nullIfMissing } from '../folder/faults';
import { decodeSource, readSource } from '../folder/source';

export const CONTRACT_FILE = 'plandeck.json';

/** Never throws: a broken plandeck.json gives an empty contract, so that the defaults go on working. */
export async function loadContract(
  folder: string,
): Promise<{ contract: Contract; rules?: FileRules; problem: string | null }> {
  try {
    const source = await readSource(join(folder, CONTRACT_FILE), CONTRACT_FILE).catch(nullIfMissing);
    if (!source) return { contract: {}, problem: null };
    // Most folders have no such file, and need not pay for loading its schema.
    const { parseContractFile } = await import('./validate');
    const { vocabulary, markers, routes, plans, notes, ignore } = parseContractFile(
      decodeSource(source, CONTRACT_FILE).text,
    );
    return {
      contract: { ...(vocabulary && { vocabulary }), ...(markers && { markers }), ...(routes && { routes }) },
      ...((plans ?? notes ?? ignore) && { rules: { plans, notes, ignore } }),
      problem: null,
    };
  } catch (error) {
    return { contract: {}, problem: messageOf(error) };
  }
}
