import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { KeptCorrection } from '../../../shared/api/corrections';
import type { Corrected } from '../../../shared/correct/types';
import { ruleOf, shortened } from '../../../shared/correct/describe-correction';
import { changeStore } from '../../store/change';
import { folderDirOf } from '../../store/folder-dir';
import { correctionsIn } from './store';

export interface StoreChange {
  added: KeptCorrection[];
  forgotten: KeptCorrection[];
}

/** Adds some corrections, and forgets those with these ids. */
export async function keepCorrections(
  home: string,
  added: KeptCorrection[],
  ids: (string | undefined)[],
): Promise<StoreChange> {
  let forgotten: KeptCorrection[] = [];
  await changeStore(home, correctionsIn(home), (kept) => {
    forgotten = kept.corrections.filter(({ id }) => ids.includes(id));
    if (added.length + forgotten.length === 0) return kept;
    const others = kept.corrections.filter((one) => !forgotten.includes(one));
    return { corrections: [...others, ...added].sort((a, b) => a.at.localeCompare(b.at)) };
  });
  return { added, forgotten };
}

/** Follows a folder that was renamed. `moved` gives a path as it is now. */
export async function refileCorrections(home: string, moved: (path: string) => string): Promise<void> {
  await changeStore(home, correctionsIn(home), (kept) => {
    if (kept.corrections.every(({ file }) => moved(file) === file)) return kept;
    return {
      corrections: kept.corrections.map((one) => ({
        ...one,
        file: moved(one.file),
        scope: moved(one.scope),
      })),
    };
  });
}

const YEAR_OR_MONTH = /^(?:\d{4}(?:-\d\d){0,2}|\d\d)$/;

/**
 * Where later plans will stand. A command that is given `2026/04/29.md` knows no root but `2026/04`, so this
 * is the nearest folder that Plandeck has opened, or else the one that holds the years and months.
 */
export function scopeFor(home: string, root: string): string {
  for (let above = root; dirname(above) !== above; above = dirname(above))
    if (existsSync(folderDirOf(home, above))) return above;
  let scope = root;
  while (YEAR_OR_MONTH.test(basename(scope))) scope = dirname(scope);
  return scope;
}

export interface Origin {
  home: string;
  root: string;
  path: string;
  /** The user chose this root. Otherwise it was guessed from a file's path. */
  isRootChosen: boolean;
}

export function toKeep(
  origin: Origin,
  { add, about, was, isCommon }: Omit<Corrected, 'drop'>,
): KeptCorrection[] {
  const { home, root, path, isRootChosen } = origin;
  const file = join(root, path);
  const scope = isCommon ? file : isRootChosen ? root : scopeFor(home, root);
  const at = new Date().toISOString();
  return add.map((correction) => {
    return {
      id: randomUUID(),
      at,
      rule: ruleOf(correction, was),
      about: shortened(about),
      file,
      scope,
      correction,
    };
  });
}
