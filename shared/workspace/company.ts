import { type Company, type Naming, namingOf, says, toActOn } from './evidence';
import { stemOf } from './named-file';

/** A folder with more files than this says nothing of each, so that judging one costs the same in any folder. */
const CROWD = 200;
const FEW = 8;
const MOST = 0.6;

const NONE: Company = { isPlans: false, isSparse: false, holdsASkill: false };

const isNamedAsANote = ({ named }: Naming): boolean =>
  says(named, 'reference', 'record', 'tooling') && !toActOn(named);

const isNamedAsAPlan = (file: Naming): boolean =>
  !isNamedAsANote(file) && (toActOn(file.named) || says(file.named, 'plan') || (!!file.date && !file.name));

/** `names` are those of one folder's files. A README or an agent's instructions may stand beside plans. */
export function companyOf(names: Set<string>): Company {
  if (names.size > CROWD) return NONE;
  const files = [...names].map((name) => namingOf(name)).filter(({ isFixed }) => !isFixed);
  const plans = files.filter(isNamedAsAPlan).length;
  return {
    isPlans: plans > 0 && plans >= files.length * MOST,
    isSparse: files.length <= FEW && !files.some(isNamedAsANote),
    holdsASkill: [...names].some((name) => stemOf(name) === 'SKILL'),
  };
}

/** Up to this many files, a folder need only be free of notes. Past it, most files must be named as plans. */
const SMALL_FOLDER = 20;
const NEARLY_ALL = 0.8;
const FEW_NOTES = 0.1;

const speaksOfNotes = (file: Naming): boolean =>
  file.isFixed || isNamedAsANote(file) || says([...file.beside, ...file.above], 'reference', 'record', 'tooling');

/** Whether the opened folder is kept for plans, so that a file in it needs no sign of its own to be one. */
export function isKeptForPlans(paths: Set<string>, opened: string): boolean {
  if (paths.size > CROWD) return false;
  const all = [...paths].map((path) => namingOf(path, opened));
  const files = all.filter(({ isFixed, folders }) => !isFixed || folders.length > 0);
  const isFlat = files.every(({ folders }) => folders.length === 0);
  if (isFlat && files.some(({ beside }) => says(beside, 'day', 'plan'))) return true;

  const notes = files.filter(speaksOfNotes).length;
  const isOnlyNote = notes + all.length - files.length < 2;
  if (notes > files.length * FEW_NOTES && !isOnlyNote) return false;
  if (files.length <= SMALL_FOLDER || files.filter(isNamedAsAPlan).length >= files.length * NEARLY_ALL) return true;
  return isFlat && notes === 0 && files.every(({ date }) => date === null);
}
