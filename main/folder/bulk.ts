import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fault } from './faults';
import { resolveInside } from './paths';
import { MAX_BYTES, readSource, type Source } from './source';

/** For thousands of listed plans in a row. It is several times faster than `readSource`, but blocks its thread. */
export async function readListed(root: string, path: string): Promise<Source> {
  try {
    const file = join(root, path);
    const stats = lstatSync(file);
    if (stats.isFile() && stats.size <= MAX_BYTES) return { bytes: readFileSync(file), stats };
  } catch (error) {
    throw fault(`Cannot read ${path}`, error);
  }
  return readSource(await resolveInside(root, path), path);
}
