import { memoize } from '../memo';
import { isFixedName, isInstructionName, lastMeaningsOf, meaningsOf, saysOnly } from './meanings';
import { folderOf, namedFileAt, stemOf, undatedFolder } from './named-file';
import type { Opening } from './opening';
import type { NameHint } from './words';

/** What a file's own name and the folders around it say. */
export interface Naming {
  /** Without its date. */
  name: string;
  named: NameHint[];
  /** What the last words of its name say. An "email setup guide" is a guide, and a "setup todo" a to-do list. */
  namedLast: NameHint[];
  date: string | null;
  isToday: boolean;
  isInstruction: boolean;
  /** A README and its like, or an agent's instructions. */
  isFixed: boolean;
  /** The nearest folders that are more than a date, from the file's own outwards. The opened folder is not one. */
  folders: string[];
  /** What the names of the nearest folder and of the one above it suggest. */
  beside: NameHint[];
  above: NameHint[];
}

/** What the names of the other files in its folder say. */
export interface Neighbours {
  /** Most of them are named as plans. */
  isPlans: boolean;
  /** They are few, and none is named as a note. */
  isSparse: boolean;
  holdsASkill: boolean;
}

/** All that is known of a file when it is judged. Its opening is null until it has been read. */
export interface FileEvidence extends Naming {
  company: Neighbours;
  opening: Opening | null;
}

const FOLDERS_LOOKED_AT = 4;

const foldersAt = memoize((folder): Pick<Naming, 'folders' | 'beside' | 'above'> => {
  const folders = undatedFolder(folder).split('/').filter(Boolean).reverse().slice(0, FOLDERS_LOOKED_AT);
  return { folders, beside: meaningsOf(folders[0] ?? ''), above: meaningsOf(folders[1] ?? '') };
}, 200_000);

export const saysOnlyToAct = saysOnly('day', 'action', 'message', 'plan');

/**
 * `opened` is the name of the folder that `path` is relative to. That name can speak for a file and never against
 * it, since whoever opens a folder means to see what it holds.
 */
export function namingOf(path: string, opened = ''): Naming {
  const { name, date, isToday } = namedFileAt(path);
  const stem = stemOf(path);
  // "CLAUDE.local" counts as "CLAUDE".
  const wholeName = /\d/.test(stem) ? '' : stem.replace(/\..*/, '');
  const isInstruction = isInstructionName(wholeName);
  const isFixed = isInstruction || isFixedName(wholeName);
  const place = foldersAt(folderOf(path));
  const beside = place.folders.length === 0 && saysOnlyToAct(opened) ? meaningsOf(opened) : place.beside;
  return {
    name,
    named: meaningsOf(name),
    namedLast: lastMeaningsOf(name),
    date,
    isToday,
    isInstruction,
    isFixed,
    ...place,
    beside,
  };
}

export const says = (meanings: NameHint[] | undefined, ...wanted: NameHint[]): boolean =>
  wanted.some((meaning) => meanings?.includes(meaning));

export const toActOn = (meanings?: NameHint[]): boolean => says(meanings, 'day', 'action', 'message');
