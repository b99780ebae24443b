import { constants, type Stats } from 'node:fs';
import { open } from 'node:fs/promises';
import { PlandeckError } from '../../shared/errors';
import { decode, type Decoded } from './encoding';
import { fault } from './faults';

const MAX_MEGABYTES = 2;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

/** Of a file past the size limit, `bytes` holds only the start. */
export interface SizedBytes {
  bytes: Buffer;
  stats: { size: number };
}

/** A file as it was at one moment. */
export interface FileBytes extends SizedBytes {
  stats: Stats;
}

/** `name` is what errors call the file. */
export async function readSource(file: string, name: string): Promise<FileBytes> {
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const handle = await open(file, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const stats = await handle.stat();
      if (!stats.isFile()) {
        const kind = stats.isDirectory() ? 'a folder' : 'not a regular file';
        throw new PlandeckError('failed', `Cannot read ${name}: it is ${kind}.`);
      }
      // The file is stat-ed again after the read, or a write in between would get the older write's time.
      if (stats.size <= MAX_BYTES) return { bytes: await handle.readFile(), stats: await handle.stat() };
      return { bytes: (await handle.read(Buffer.alloc(MAX_BYTES), 0, MAX_BYTES, 0)).buffer, stats };
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw fault(`Cannot read ${name}`, error);
  }
}

/** Throws for a file that is too large, or binary. */
export function decodeSource({ bytes, stats }: SizedBytes, name: string): Decoded {
  if (stats.size <= MAX_BYTES) return decode(bytes, name);
  const size = (Math.ceil((stats.size / 1024 / 1024) * 10) / 10).toFixed(1);
  throw new PlandeckError(
    'failed',
    `${name} is too large: ${size} MB, and the limit is ${MAX_MEGABYTES} MB.`,
  );
}

/** What there is to show of a file that cannot be a plan. */
export function readableText({ bytes }: SizedBytes): string {
  try {
    return decode(bytes).text;
  } catch {
    return '';
  }
}

/** Refuses a write that passes the size limit. Such a plan is read-only, so the write could not be undone. */
export function checkSize({ length }: Buffer, name: string): void {
  if (length <= MAX_BYTES) return;
  const message = `That would take ${name} past the limit of ${MAX_MEGABYTES} MB, so nothing was written.`;
  throw new PlandeckError('failed', message);
}
