import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { KeptCorrection } from '../../../shared/api/corrections';
import type { Correction } from '../../../shared/contract/types';
import { messageOf, PlandeckError } from '../../../shared/errors';
import { fault, isMissing } from '../../disk/faults';
import { isInside, withSlashes } from '../../disk/paths';

// One file serves every folder, so that the window and a command find the same corrections whatever their roots.

export const STORE_VERSION = 1;
export const STORE_NAME = 'corrections.json';

export const storeIn = (home: string): string => join(home, STORE_NAME);

const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');

/** Checked by hand: every command reads this file, and none should wait for a schema library to load. */
function isKept({ id, at, rule, about, file, scope, correction: one }: KeptCorrection): boolean {
  const texts =
    'words' in one ? [one.words] : 'heading' in one ? [one.heading, one.type] : [one.starts, one.says];
  return areTexts(id, at, rule, about, file, scope, one.as, ...texts);
}

function parseStore(text: string): KeptCorrection[] | null {
  try {
    const { version, corrections } = JSON.parse(text) as { version: unknown; corrections: KeptCorrection[] };
    return version === STORE_VERSION && corrections.every(isKept) ? corrections : null;
  } catch {
    return null;
  }
}

/** Oldest first. Throws for a damaged or newer file, so none is written over. Synchronous, for lint's rules. */
export function readStore(home: string): KeptCorrection[] {
  const file = storeIn(home);
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    if (isMissing(error)) return [];
    throw fault(`Cannot read your corrections in ${file}`, error);
  }
  const kept = parseStore(text);
  if (kept) return kept;
  const advice = 'Update Plandeck, or move the file away.';
  throw new PlandeckError(
    'failed',
    `Your corrections in ${file} are damaged or from a newer version. ${advice}`,
  );
}

/** Those that hold for a file, or anywhere in a folder. */
export function keptFor(home: string, fileOrFolder: string): KeptCorrection[] {
  return readStore(home).filter(
    ({ scope }) => isInside(scope, fileOrFolder) || isInside(fileOrFolder, scope),
  );
}

/** As the reader takes them, for paths that count from `place`. Never throws: plans are then read without them. */
export function loadCorrections(
  home: string,
  fileOrFolder: string,
): { corrections?: Correction[]; problem?: string } {
  try {
    const corrections = keptFor(home, fileOrFolder).map(({ id, scope, correction }) => ({
      ...correction,
      id,
      ...(!isInside(scope, fileOrFolder) && { within: withSlashes(relative(fileOrFolder, scope)) }),
    }));
    return corrections.length > 0 ? { corrections } : {};
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
