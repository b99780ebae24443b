import { newestFirst } from '../order';
import { conflictOf } from './conflicts';
import { type Exclusion, exclusionBy } from './exclusions';
import type { FileRules } from './globs';
import { meaningsOf, namesOnlyADay } from './meanings';
import type { Opening } from './opening';
import { mayBeInSeries, type NamedFile, namedFileAt, wordingOf } from './named-file';
import { type Ruling, rulingOf } from './ruling';
import { type Evidence, PLAN_FROM, SHORTEST_SERIES, SIGNS, sumOf } from './signs';

export type Role = 'plan' | 'note';

/** Files that differ only in their dates, newest first. A file named "today" is a series by itself. */
export type Series = [NamedFile, ...NamedFile[]];

/** A folder is a workspace once it has this many files of this weight or less, or this share of likely notes. */
const SURELY_NOTES = { count: 3, weight: -4 };
const FEW_NOTES = 0.1;
/** Past this many files, most must look like plans for the rest to pass as plans too. */
const SMALL_FOLDER = 20;
const MOST = 0.8;
const SAMPLE = 400;

const keyOf = ({ folder, name, date, isToday, path }: NamedFile): string | null =>
  date ? `${folder}/${name.toLowerCase()}` : isToday ? path : null;

/**
 * The one judgement of which files are plans, which are never listed, and which follow each other from day to
 * day. It keeps only what their paths say, so a file that is saved needs no more than its new opening.
 */
export class Survey {
  readonly ruling: Ruling;
  readonly paths: Set<string>;
  readonly series = new Map<string, Series>();
  readonly isAmongPlans: boolean = false;
  private readonly files = new Map<string, NamedFile>();
  private readonly days = new Map<string | null, number>();

  /** `name` is the folder's own. */
  constructor(paths: string[], rules: FileRules = {}, name = '') {
    this.ruling = rulingOf(rules);
    const originals = paths.filter((path) => conflictOf(path) === null);
    this.paths = new Set(originals);
    for (const path of originals.filter(mayBeInSeries)) {
      const file = this.namedFileAt(path);
      const key = keyOf(file);
      if (key !== null && !this.series.get(key)?.push(file)) this.series.set(key, [file]);
    }
    for (const [key, members] of this.series) {
      this.days.set(key, new Set(members.sort(newestFirst).map(({ date }) => date)).size);
    }
    this.isAmongPlans = this.holdsOnlyPlans(originals, name);
  }

  /** Takes in a new file. Gives the other files whose role or series may have changed by it. */
  add(path: string): string[] {
    if (this.paths.has(path) || conflictOf(path) !== null) return [];
    this.paths.add(path);
    return this.changeSeries(path, (members, file) => {
      const at = members.findIndex((other) => newestFirst(file, other) < 0);
      return members.toSpliced(at < 0 ? members.length : at, 0, file);
    });
  }

  /** Forgets a file that is gone. Gives the same as `add`. */
  remove(path: string): string[] {
    if (!this.paths.delete(path)) return [];
    const others = this.changeSeries(path, (members) => members.filter((other) => other.path !== path));
    this.files.delete(path);
    return others;
  }

  /** Whether the daily series may be another once this file has come, gone or changed. */
  bearsOnDaily(path: string): boolean {
    const file = this.namedFileAt(path);
    return keyOf(file) !== null || namesOnlyADay(file.name);
  }

  /** The file need not be one of those surveyed. A conflict copy has the role of its original. */
  roleOf(path: string, opening: Opening | null): Role {
    const original = conflictOf(path) ?? path;
    const ruled = this.ruling(original);
    if (ruled) return ruled === 'plans' ? 'plan' : 'note';
    const file = this.evidenceOf(original, opening);
    return exclusionBy(file) === null && sumOf(SIGNS, file) >= PLAN_FROM ? 'plan' : 'note';
  }

  /** Null for a file whose questions and drafts may be listed, be it a plan or a note. */
  exclusionOf(path: string, opening: Opening | null): Exclusion | null {
    if (conflictOf(path) !== null) return 'copy';
    const ruled = this.ruling(path);
    if (ruled) return ruled === 'plans' ? null : 'chosen';
    return exclusionBy(this.evidenceOf(path, opening));
  }

  weightOf(path: string, opening: Opening | null): number {
    return sumOf(SIGNS, this.evidenceOf(path, opening));
  }

  /** Null for a file with too few like it. */
  seriesOf(path: string): string | null {
    const key = conflictOf(path) === null ? keyOf(this.namedFileAt(path)) : null;
    return (this.days.get(key) ?? 0) >= SHORTEST_SERIES ? key : null;
  }

  evidenceOf(path: string, opening: Opening | null): Evidence {
    const file = this.namedFileAt(path);
    const days = this.days.get(keyOf(file)) ?? 0;
    return Object.assign(wordingOf(file), file, { opening, days, isAmongPlans: this.isAmongPlans });
  }

  private changeSeries(
    path: string,
    change: (members: NamedFile[], file: NamedFile) => NamedFile[],
  ): string[] {
    const file = this.namedFileAt(path);
    const key = keyOf(file);
    if (key === null) return [];
    const before = this.series.get(key) ?? [];
    const after = change(before, file);
    const hasItsDay = (members: NamedFile[]): number =>
      Number(members.some(({ date }) => date === file.date));
    const daysBefore = this.days.get(key) ?? 0;
    const days = daysBefore + hasItsDay(after) - hasItsDay(before);
    this.days.set(key, days);
    if (after.length > 0) this.series.set(key, after as Series);
    else this.series.delete(key);
    const isAsItWas = days >= SHORTEST_SERIES === daysBefore >= SHORTEST_SERIES;
    return isAsItWas ? [] : after.map((member) => member.path).filter((other) => other !== path);
  }

  private namedFileAt(path: string): NamedFile {
    const file = this.files.get(path) ?? namedFileAt(path);
    this.files.set(path, file);
    return file;
  }

  /** A README or an agent's instructions beside the plans do not make a workspace of their folder. */
  private holdsOnlyPlans(paths: string[], name: string): boolean {
    const step = Math.ceil(paths.length / SAMPLE);
    const sample = paths.filter((_, at) => at % step === 0).map((path) => this.evidenceOf(path, null));
    const files = sample.filter(({ isFixed, depth }) => !isFixed || depth > 0);
    const isFlat = files.every(({ depth }) => depth === 0);
    if (isFlat && meaningsOf(name).some((meaning) => meaning === 'day' || meaning === 'plan')) return true;

    const weights = files.map((file) => sumOf(SIGNS, file));
    const count = (test: (weight: number) => boolean): number => weights.filter(test).length;
    const [plans, notes] = [count((weight) => weight >= PLAN_FROM), count((weight) => weight < 0)];
    const isAlone = notes + sample.length - files.length < 2;
    if (count((weight) => weight <= SURELY_NOTES.weight) >= SURELY_NOTES.count) return false;
    if (notes > files.length * FEW_NOTES && !isAlone) return false;
    const hasSeries = files.some(({ days }) => days >= SHORTEST_SERIES);
    return files.length <= SMALL_FOLDER || plans >= files.length * MOST || (isFlat && !hasSeries);
  }
}
