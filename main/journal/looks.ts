import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { LastLook } from '../../shared/api/plans';
import { writeAtomic } from '../disk/atomic';
import { makePrivateDirectory } from './directory';

const VERSION = 1;

const fileIn = (journalDir: string): string => join(journalDir, 'looks.json');

/** Newest first. None before the first look, and when the record is damaged or of another version. */
export async function readLooks(journalDir: string): Promise<LastLook[]> {
  try {
    const { version, looks } = JSON.parse(await readFile(fileIn(journalDir), 'utf8')) as {
      version: number;
      looks: LastLook[];
    };
    return version === VERSION ? looks.filter(({ time, text }) => time > 0 && typeof text === 'string') : [];
  } catch {
    return [];
  }
}

export async function writeLooks(journalDir: string, looks: LastLook[]): Promise<void> {
  await makePrivateDirectory(journalDir);
  await writeAtomic(fileIn(journalDir), JSON.stringify({ version: VERSION, looks }));
}
