import { join, relative } from 'node:path';
import type { KeptCorrection } from '../../../shared/api/corrections';
import type { Correction } from '../../../shared/contract/types';
import { isInside, withSlashes } from '../../disk/paths';
import { inspectStore, readStore } from '../../store/read';
import type { Format, Store } from '../../store/types';

// One file serves every folder, so that the window and a command find the same corrections whatever their roots.

export const STORE_NAME = 'corrections.json';

/** Oldest first. */
type Kept = { corrections: KeptCorrection[] };

const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');

/** Checked by hand: every command reads this file, and none should wait for a schema library to load. */
function isKept({ id, at, rule, about, file, scope, correction: one }: KeptCorrection): boolean {
  const texts =
    'words' in one ? [one.words] : 'heading' in one ? [one.heading, one.type] : [one.starts, one.says];
  return areTexts(id, at, rule, about, file, scope, one.as, ...texts);
}

const format: Format<Kept> = {
  holds: 'Your corrections',
  version: 1,
  empty: { corrections: [] },
  parse: (json) => ((json as Kept).corrections.every(isKept) ? (json as Kept) : null),
};

export const correctionsIn = (home: string): Store<Kept> => ({ file: join(home, STORE_NAME), format });

const holdingIn = ({ corrections }: Kept, fileOrFolder: string): KeptCorrection[] =>
  corrections.filter(({ scope }) => isInside(scope, fileOrFolder) || isInside(fileOrFolder, scope));

/** The corrections that apply to a file, or anywhere in a folder. */
export function keptFor(home: string, fileOrFolder: string): KeptCorrection[] {
  return holdingIn(readStore(correctionsIn(home)), fileOrFolder);
}

/**
 * Loads corrections for the reader, with paths relative to `fileOrFolder`. If the store has a problem, there
 * are none.
 */
export function loadCorrections(
  home: string,
  fileOrFolder: string,
): { corrections?: Correction[]; problem?: string } {
  const { value, flaw } = inspectStore(correctionsIn(home));
  if (flaw) return { problem: flaw.message };
  const corrections = holdingIn(value, fileOrFolder).map(({ id, scope, correction }) => ({
    ...correction,
    id,
    ...(!isInside(scope, fileOrFolder) && { within: withSlashes(relative(fileOrFolder, scope)) }),
  }));
  return corrections.length > 0 ? { corrections } : {};
}
