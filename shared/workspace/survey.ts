import { newestFirst } from '../order';
import type { FileRules } from './globs';
import { meaningsOf } from './meanings';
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

/** What the paths of a folder's files say: which are plans, and which follow each other from day to day. */
export class Survey {
  readonly ruling: Ruling;
  readonly series = new Map<string, Series>();
  readonly isAmongPlans: boolean = false;
  private readonly files = new Map<string, NamedFile>();
  private readonly days = new Map<string | null, number>();

  /** `name` is the folder's own. */
  constructor(
    readonly paths: string[],
    rules: FileRules = {},
    name = '',
  ) {
    this.ruling = rulingOf(rules);
    for (const path of paths.filter(mayBeInSeries)) {
      const file = this.namedFileAt(path);
      const key = keyOf(file);
      if (key !== null && !this.series.get(key)?.push(file)) this.series.set(key, [file]);
    }
    for (const [key, members] of this.series) {
      this.days.set(key, new Set(members.sort(newestFirst).map(({ date }) => date)).size);
    }
    this.isAmongPlans = this.holdsOnlyPlans(paths, name);
  }

  /** The file need not be one of those surveyed. */
  roleOf(path: string, opening: Opening | null): Role {
    const ruled = this.ruling(path);
    if (ruled) return ruled === 'plans' ? 'plan' : 'note';
    return this.weightOf(path, opening) >= PLAN_FROM ? 'plan' : 'note';
  }

  weightOf(path: string, opening: Opening | null): number {
    return sumOf(SIGNS, this.evidenceOf(path, opening));
  }

  /** Null for a file with too few like it. */
  seriesOf(path: string): string | null {
    const key = keyOf(this.namedFileAt(path));
    return (this.days.get(key) ?? 0) >= SHORTEST_SERIES ? key : null;
  }

  evidenceOf(path: string, opening: Opening | null): Evidence {
    const file = this.namedFileAt(path);
    const days = this.days.get(keyOf(file)) ?? 0;
    return Object.assign(wordingOf(file), file, { opening, days, isAmongPlans: this.isAmongPlans });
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
