import { neighboursOf, count, isKeptForPlans, sumOfTallies, type Tally } from './neighbours';
import { conflictOf } from './conflicts';
import { type FileEvidence, namingOf, says } from './evidence';
import { type Exclusion, exclusionBy } from './exclusions';
import type { FileRules } from './globs';
import { meaningsOf, namesOnlyADay } from './meanings';
import { folderOf, namedFileAt } from './named-file';
import type { Opening } from './opening';
import { type PathTreatment, rulingOf } from './path-treatment';
import { SeriesIndex, SHORTEST_SERIES } from './series';
import { isPlainlyAPlan, planScoreOf } from './signs';

export type Role = 'plan' | 'note';

interface Folder {
  names: Set<string>;
  /** Counted when a file of the folder is first judged. */
  tally?: Tally;
}

/** A folder with subfolders and more files than this is a workspace, where each file needs signs of its own. */
const LARGEST_TREE_OF_PLANS = 200;

/**
 * The one judgement of which files are plans, which are never listed, and which follow each other from day to
 * day. A file's role rests on the file, the names of the folders around it and the names of the files beside it.
 * So judging it costs the same however many files there are. In a folder of little but plans, every file is one.
 */
export class Survey {
  readonly ruling: PathTreatment;
  readonly paths = new Set<string>();
  private readonly name: string;
  private readonly folders = new Map<string, Folder>();
  private index?: SeriesIndex;
  private isForPlans?: boolean;

  /** `paths` are relative to the opened folder, and `name` is that folder's own. */
  constructor(paths: string[], rules: FileRules = {}, name = '') {
    this.ruling = rulingOf(rules);
    this.name = name;
    for (const path of paths.filter((each) => conflictOf(each) === null)) this.enter(path);
  }

  /** Whether the opened folder holds little but plans. */
  get isAmongPlans(): boolean {
    return (this.isForPlans ??= this.holdsOnlyPlans());
  }

  get series(): SeriesIndex {
    return (this.index ??= new SeriesIndex(this.paths));
  }

  /** Takes in a new file. Gives the other files whose role or series may have changed by it. */
  add(path: string): string[] {
    if (this.paths.has(path) || conflictOf(path) !== null) return [];
    return this.change(path, 1);
  }

  /** Forgets a file that is gone. Returns the other files whose role or series may have changed. */
  remove(path: string): string[] {
    return this.paths.has(path) ? this.change(path, -1) : [];
  }

  /** Whether the daily series may be another once this file has come, gone or changed. */
  bearsOnDaily(path: string): boolean {
    const { date, isToday, name } = namedFileAt(path);
    return date !== null || isToday || namesOnlyADay(name);
  }

  /** The file need not be one of those surveyed. A conflict copy has the role of its original. */
  roleOf(path: string, opening: Opening | null): Role {
    const original = conflictOf(path) ?? path;
    const ruled = this.ruling(original);
    if (ruled) return ruled === 'plans' ? 'plan' : 'note';
    const file = this.evidenceOf(original, opening);
    if (exclusionBy(file)) return 'note';
    return this.isSurelyAPlan(file) || planScoreOf(file) > 0 ? 'plan' : 'note';
  }

  /** Null for a file whose questions and drafts may be listed, be it a plan or a note. */
  exclusionOf(path: string, opening: Opening | null): Exclusion | null {
    if (conflictOf(path) !== null) return 'copy';
    const ruled = this.ruling(path);
    if (ruled) return ruled === 'plans' ? null : 'chosen';
    return exclusionBy(this.evidenceOf(path, opening));
  }

  /** Whether a file that is not excluded is a plan whatever its weight. */
  isSurelyAPlan(file: FileEvidence): boolean {
    return (this.isAmongPlans && !file.isFixed) || isPlainlyAPlan(file);
  }

  weightOf(path: string, opening: Opening | null): number {
    return planScoreOf(this.evidenceOf(path, opening));
  }

  /** Null for a file with too few like it. */
  seriesOf(path: string): string | null {
    const series = this.series.of(path);
    return series && series.days >= SHORTEST_SERIES ? series.key : null;
  }

  evidenceOf(path: string, opening: Opening | null): FileEvidence {
    const company = neighboursOf(this.tallyOf(folderOf(path)));
    return Object.assign(namingOf(path, this.name), { company, opening });
  }

  private enter(path: string): void {
    this.paths.add(path);
    this.folderAt(folderOf(path)).names.add(nameOf(path));
  }

  private folderAt(key: string): Folder {
    const folder = this.folders.get(key) ?? { names: new Set() };
    this.folders.set(key, folder);
    return folder;
  }

  private tallyOf(key: string): Tally {
    const folder = this.folderAt(key);
    if (folder.tally) return folder.tally;
    const tally = (folder.tally = sumOfTallies([]));
    for (const name of folder.names) count(tally, namingOf(key + name), 1);
    return tally;
  }

  private holdsOnlyPlans(): boolean {
    const isFlat = this.folderAt('').names.size === this.paths.size;
    if (isFlat && says(meaningsOf(this.name), 'day', 'plan')) return true;
    if (!isFlat && this.paths.size > LARGEST_TREE_OF_PLANS) return false;
    return isKeptForPlans(sumOfTallies([...this.folders.keys()].map((key) => this.tallyOf(key))), isFlat);
  }

  /** Counts a file in or out, and gives the other files that this may have changed. */
  private change(path: string, by: 1 | -1): string[] {
    const key = folderOf(path);
    const [{ names }, tally, wasAmongPlans] = [this.folderAt(key), this.tallyOf(key), this.isAmongPlans];
    const companyBefore = JSON.stringify(neighboursOf(tally));
    const inSeries = by > 0 ? this.series.add(path) : this.series.remove(path);
    this.paths[by > 0 ? 'add' : 'delete'](path);
    names[by > 0 ? 'add' : 'delete'](nameOf(path));
    count(tally, namingOf(path), by);
    this.isForPlans = this.holdsOnlyPlans();

    const beside =
      JSON.stringify(neighboursOf(tally)) === companyBefore ? [] : [...names].map((name) => key + name);
    const changed = this.isForPlans === wasAmongPlans ? new Set([...inSeries, ...beside]) : this.paths;
    return [...changed].filter((other) => other !== path);
  }
}

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
