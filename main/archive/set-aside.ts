import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod/mini';
import type { SetAside } from '../../shared/api/archive';
import { DISMISSED } from '../../shared/archive/triage';
import { addDays, localDay } from '../../shared/days';
import { RECENT_DAYS } from '../../shared/archive/recent';
import { PlandeckError } from '../../shared/errors';
import { writeAtomic } from '../disk/atomic';
import { fault, nullIfMissing } from '../disk/faults';
import { makePrivateDirectory } from '../journal/directory';

const VERSION = 1;

export const untilSchema = z.union([z.literal(DISMISSED), z.iso.date()]);
const storedSchema = z.object({ version: z.literal(VERSION), rows: z.record(z.string(), untilSchema) });

const fileIn = (dataDir: string): string => join(dataDir, 'set-aside.json');

/** What the user has dismissed or snoozed in a folder. Throws for a damaged or newer file, so none is written over. */
export async function readSetAside(dataDir: string): Promise<SetAside> {
  const file = fileIn(dataDir);
  const text = await readFile(file, 'utf8')
    .catch(nullIfMissing)
    .catch((error: unknown) => Promise.reject(fault(`Cannot read ${file}`, error)));
  try {
    return text === null ? {} : storedSchema.parse(JSON.parse(text)).rows;
  } catch {
    throw new PlandeckError(
      'failed',
      `${file} is damaged, or from a newer Plandeck, so dismissed and snoozed rows show again. Remove it to start afresh.`,
    );
  }
}

/** Null brings a row back. The caller runs one change at a time. */
export async function changeSetAside(
  dataDir: string,
  changes: Record<string, string | null>,
): Promise<SetAside> {
  const longOver = addDays(localDay(), -RECENT_DAYS);
  const rows = Object.fromEntries(
    Object.entries({ ...(await readSetAside(dataDir)), ...changes }).flatMap(([key, until]) =>
      until !== null && (until === DISMISSED || until > longOver) ? [[key, until]] : [],
    ),
  );
  await makePrivateDirectory(dataDir)
    .then(() => writeAtomic(fileIn(dataDir), JSON.stringify({ version: VERSION, rows })))
    .catch((error: unknown) => Promise.reject(fault(`Cannot write ${fileIn(dataDir)}`, error)));
  return rows;
}
