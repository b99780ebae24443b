import { PlandeckError } from '../../shared/errors';
import { fault } from '../disk/faults';
import { readFromDisk, type FileChange, type ReadFile } from './files';
import { CONTRACT_FILE } from './file-name';
import { CONTRACT_VERSION, type ContractFile } from './schema';
import { locate, type Location } from './targets';
import { parseContractFile } from './validate';

export interface ManifestFile extends Location {
  /** Null when there is no plandeck.json yet; `contract` is then empty. */
  text: string | null;
  contract: ContractFile;
}

/** Throws for a broken or newer file, so that none is ever written over. */
export async function readManifest(folder: string, read: ReadFile = readFromDisk): Promise<ManifestFile> {
  try {
    const location = await locate(folder, CONTRACT_FILE);
    const text = await read(location.file);
    return {
      ...location,
      text,
      contract: text === null ? { version: CONTRACT_VERSION } : parseContractFile(text),
    };
  } catch (error) {
    throw fault(`Cannot read ${CONTRACT_FILE} in ${folder}`, error);
  }
}

/** The change that makes the file hold `contract`, in the indentation and line ends that it has. */
export function rewriteManifest({ file, outside, text }: ManifestFile, contract: ContractFile): FileChange {
  if (outside) {
    throw new PlandeckError(
      'refused',
      `${CONTRACT_FILE} is a link to ${file}, outside the folder. Edit it there.`,
    );
  }
  const indent = /^[ \t]+(?=")/m.exec(text ?? '')?.[0] ?? 2;
  const json = `${JSON.stringify(contract, null, indent)}\n`;
  parseContractFile(json);
  const after = text?.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json;
  return { name: CONTRACT_FILE, file, outside, before: text, after };
}
