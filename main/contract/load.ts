import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Contract } from '../../shared/contract/types';
import { messageOf, PlandeckError } from '../../shared/errors';

export const CONTRACT_FILE = 'plandeck.json';

/** Never throws: a broken plandeck.json gives an empty contract, so that the defaults go on working. */
export async function loadContract(folder: string): Promise<{ contract: Contract; problem: string | null }> {
  try {
    const text = await readContractText(folder);
    if (text === null) return { contract: {}, problem: null };
    // Most folders have no such file, and need not pay for loading its schema.
    const { parseContractFile } = await import('./validate');
    const { vocabulary, markers, routes } = parseContractFile(text);
    return {
      contract: { ...(vocabulary && { vocabulary }), ...(markers && { markers }), ...(routes && { routes }) },
      problem: null,
    };
  } catch (error) {
    return { contract: {}, problem: messageOf(error) };
  }
}

/** Null when the folder has no plandeck.json. */
export async function readContractText(folder: string): Promise<string | null> {
  try {
    return await readFile(join(folder, CONTRACT_FILE), 'utf8');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return null;
    throw new PlandeckError('failed', `${CONTRACT_FILE}: cannot be read (${messageOf(error)}).`);
  }
}
