import { join } from 'node:path';
import { readFromDisk } from './files';
import { CONTRACT_VERSION, type ContractFile } from './schema';

/** The empty classes show what there is to fill in. */
export const NEW_CONTRACT: ContractFile = {
  version: CONTRACT_VERSION,
  vocabulary: {},
  markers: {},
  routes: {},
};

/** Claude Code reads CLAUDE.md, and with it each file that it names after an @. */
export const IMPORTS_AGENTS_MD = /(^|\s)@(\.\/)?AGENTS\.md(\s|$)/;

/** AGENTS.md, and a CLAUDE.md that would keep Claude Code from reading it. */
export async function firstTargets(folder: string): Promise<string[]> {
  const claude = await readFromDisk(join(folder, 'CLAUDE.md'));
  return claude === null || IMPORTS_AGENTS_MD.test(claude) ? ['AGENTS.md'] : ['AGENTS.md', 'CLAUDE.md'];
}
