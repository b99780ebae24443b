import { rm } from 'node:fs/promises';
import { PlandeckError } from '../../shared/errors';
import { writeAtomic } from '../disk/atomic';
import { encode, type Decoded } from '../disk/encoding';
import { fault, nullIfMissing } from '../disk/faults';
import { nativeCalls } from '../disk/native/index';
import { decodeSource, readSource } from '../disk/source';
import type { Location } from './targets';

/** A file's text, or null when there is no such file. */
export type ReadFile = (file: string) => Promise<string | null>;

export interface FileChange extends Location {
  /** As plandeck.json names it. */
  name: string;
  before: string | null;
  after: string;
}

/** A change that may also remove its file, as taking back a new file does. */
export type Rewrite = Omit<FileChange, 'after'> & { after: string | null };

async function readDecoded(file: string): Promise<Decoded | null> {
  const source = await readSource(file, file).catch(nullIfMissing);
  return source && decodeSource(source, file);
}

export const readFromDisk: ReadFile = async (file) => (await readDecoded(file))?.text ?? null;

/** Keeps each file's encoding. Nothing is written if any file has changed, or cannot hold its new text. */
export async function writeChanges(changes: Rewrite[]): Promise<void> {
  const writes = await Promise.all(
    changes.map(async ({ name, file, before, after }) => {
      const current = await readDecoded(file);
      if ((current?.text ?? null) !== before) {
        throw new PlandeckError('refused', `${name} has changed meanwhile, so it was not written.`);
      }
      return { name, file, bytes: current && after !== null ? encode(after, current.encoding, name) : after };
    }),
  );
  const native = await nativeCalls();
  for (const { name, file, bytes } of writes) {
    await (bytes === null ? rm(file) : writeAtomic(file, bytes, native)).catch((error: unknown) => {
      throw fault(`Cannot write ${name}`, error);
    });
  }
}
