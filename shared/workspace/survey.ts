import { companyOf, isKeptForPlans } from './company';
import { conflictOf } from './conflicts';
import { type Company, type Evidence, namingOf } from './evidence';
import { type Exclusion, exclusionBy } from './exclusions';
import type { FileRules } from './globs';
import { namesOnlyADay } from './meanings';
import { folderOf, namedFileAt } from './named-file';
import type { Opening } from './opening';
import { type Ruling, rulingOf } from './ruling';
import { SeriesIndex, SHORTEST_SERIES } from './series';
import { isPlainlyAPlan, weightOf } from './signs';

export type Role = 'plan' | 'note';

interface Folder {
  names: Set<string>;
  /** Worked out when a file of the folder is first judged. */
  company?: Company;
}

/**
 * The one judgement of which files are plans, which are never listed, and which follow each other from day to
 * day. A file's role rests on the file, the names of the folders around it and the names of the files beside it.
 * So judging it costs the same however many files there are. A small folder of nothing but plans lifts them all.
 */
export class Survey {
  readonly ruling: Ruling;
  readonly paths = new Set<string>();
  private readonly name: string;
  private readonly folders = new Map<string, Folder>();
  private index?: SeriesIndex;
  private isForPlans: boolean;

  /** `paths` are relative to the opened folder, and `name` is that folder's own. */
  constructor(paths: string[], rules: FileRules = {}, name = '') {
    this.ruling = rulingOf(rules);
    this.name = name;
    for (const path of paths.filter((each) => conflictOf(each) === null)) this.enter(path);
    this.isForPlans = isKeptForPlans(this.paths, name);
  }

  /** Nothing much in the opened folder speaks of notes. */
  get isAmongPlans(): boolean {
    return this.isForPlans;
  }

  get series(): SeriesIndex {
    return (this.index ??= new SeriesIndex(this.paths));
  }

  /** Takes in a new file. Gives the other files whose role or series may have changed by it. */
  add(path: string): string[] {
    if (this.paths.has(path) || conflictOf(path) !== null) return [];
    const inSeries = this.series.add(path);
    this.enter(path);
    return this.othersChangedBy(path, inSeries);
  }

  /** Forgets a file that is gone. Gives the same as `add`. */
  remove(path: string): string[] {
    if (!this.paths.has(path)) return [];
    const inSeries = this.series.remove(path);
    this.paths.delete(path);
    this.folderAt(path).names.delete(nameOf(path));
    return this.othersChangedBy(path, inSeries);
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
    return this.isSurelyAPlan(file) || weightOf(file) > 0 ? 'plan' : 'note';
  }

  /** Null for a file whose questions and drafts may be listed, be it a plan or a note. */
  exclusionOf(path: string, opening: Opening | null): Exclusion | null {
    if (conflictOf(path) !== null) return 'copy';
    const ruled = this.ruling(path);
    if (ruled) return ruled === 'plans' ? null : 'chosen';
    return exclusionBy(this.evidenceOf(path, opening));
  }

  /** Whether a file that is not excluded is a plan whatever its weight. */
  isSurelyAPlan(file: Evidence): boolean {
    return (this.isForPlans && !file.isFixed) || isPlainlyAPlan(file);
  }

  weightOf(path: string, opening: Opening | null): number {
    return weightOf(this.evidenceOf(path, opening));
  }

  /** Null for a file with too few like it. */
  seriesOf(path: string): string | null {
    const series = this.series.of(path);
    return series && series.days >= SHORTEST_SERIES ? series.key : null;
  }

  evidenceOf(path: string, opening: Opening | null): Evidence {
    const folder = this.folderAt(path);
    folder.company ??= companyOf(folder.names);
    return Object.assign(namingOf(path, this.name), { company: folder.company, opening });
  }

  private enter(path: string): void {
    this.paths.add(path);
    this.folderAt(path).names.add(nameOf(path));
  }

  private folderAt(path: string): Folder {
    const key = folderOf(path);
    const folder = this.folders.get(key) ?? { names: new Set() };
    this.folders.set(key, folder);
    return folder;
  }

  private othersChangedBy(path: string, inSeries: string[]): string[] {
    const folder = this.folderAt(path);
    const before = folder.company;
    folder.company = companyOf(folder.names);
    const isAsItWas = !before || JSON.stringify(before) === JSON.stringify(folder.company);
    const beside = isAsItWas ? [] : [...folder.names].map((name) => folderOf(path) + name);
    const wasForPlans = this.isForPlans;
    this.isForPlans = isKeptForPlans(this.paths, this.name);
    const changed = wasForPlans === this.isForPlans ? new Set([...inSeries, ...beside]) : this.paths;
    return [...changed].filter((other) => other !== path);
  }
}

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
