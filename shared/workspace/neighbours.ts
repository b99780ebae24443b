import { type Neighbours, type Naming, says, toActOn } from './evidence';

/** Up to this many files, a folder of plans need only be free of notes. Past it, nearly all must be named as plans. */
const SMALL_FOLDER = 20;
const NEARLY_ALL = 0.8;
const MOST = 0.6;
const FEW_FILES = 8;
const FEW_NOTES = 0.1;

const isNamedAsANote = ({ named }: Naming): boolean =>
  says(named, 'reference', 'record', 'tooling') && !toActOn(named);

const isNamedAsAPlan = (file: Naming): boolean =>
  !isNamedAsANote(file) && (toActOn(file.named) || says(file.named, 'plan') || (!!file.date && !file.name));

const isFiledAsANote = ({ beside, above }: Naming): boolean =>
  says([...beside, ...above], 'reference', 'record', 'tooling');

/** What is counted of some files. A README or an agent's instructions at the top may stand beside plans. */
const COUNTED = {
  ordinary: (file) => !file.isFixed,
  fixedAtTheTop: (file) => file.isFixed && file.folders.length === 0,
  fixedFurtherDown: (file) => file.isFixed && file.folders.length > 0,
  plans: (file) => !file.isFixed && isNamedAsAPlan(file),
  namedAsNotes: (file) => !file.isFixed && isNamedAsANote(file),
  likelyNotes: (file) => !file.isFixed && (isNamedAsANote(file) || isFiledAsANote(file)),
  dated: (file) => file.date !== null,
  skills: (file) => file.name === 'SKILL',
} satisfies Record<string, (file: Naming) => boolean>;

/**
 * Counts of a folder's files. They are updated file by file, so a new file costs the same in a folder of any
 * size.
 */
export type Tally = Record<keyof typeof COUNTED, number>;

const NAMES = Object.keys(COUNTED) as (keyof Tally)[];

export const sumOfTallies = (tallies: Tally[]): Tally =>
  Object.fromEntries(
    NAMES.map((name) => [name, tallies.reduce((sum, tally) => sum + tally[name], 0)]),
  ) as Tally;

export function count(tally: Tally, file: Naming, change: 1 | -1): void {
  for (const name of NAMES) if (COUNTED[name](file)) tally[name] += change;
}

/** `tally` is that of one folder's own files. */
export const neighboursOf = ({ ordinary, plans, namedAsNotes, skills }: Tally): Neighbours => ({
  isPlans: plans > 0 && plans >= ordinary * MOST,
  isSparse: ordinary <= FEW_FILES && namedAsNotes === 0,
  holdsASkill: skills > 0,
});

/** Whether the opened folder is kept for plans, so that a file in it needs no sign of its own to be one. */
export function isKeptForPlans(tally: Tally, isFlat: boolean): boolean {
  const files = tally.ordinary + tally.fixedFurtherDown;
  const notes = tally.likelyNotes + tally.fixedFurtherDown;
  const isOnlyNote = notes + tally.fixedAtTheTop < 2;
  if (notes > files * FEW_NOTES && !isOnlyNote) return false;
  return files <= SMALL_FOLDER || tally.plans >= files * NEARLY_ALL || (isFlat && tally.dated === 0);
}
