import { newestFirst } from '../order';
import { mayBeInSeries, type NamedFile, namedFileAt } from './named-file';

/** Files that differ only in their dates, newest first. A file named "today" is a series by itself. */
export interface Series {
  key: string;
  members: NamedFile[];
  /** On how many days it has a file. */
  days: number;
}

export const SHORTEST_SERIES = 3;

const keyOf = ({ folder, name, date, isToday, path }: NamedFile): string | null =>
  date ? `${folder}/${name.toLowerCase()}` : isToday ? path : null;

const hasDay = ({ members }: Series, day: string | null): boolean => members.some(({ date }) => date === day);

/** Every series of a folder, down to those of one file. */
export class SeriesIndex {
  private readonly byKey = new Map<string, Series>();
  private readonly byPath = new Map<string, Series>();

  constructor(paths: Iterable<string>) {
    for (const path of paths) {
      const file = mayBeInSeries(path) ? namedFileAt(path) : null;
      if (file) this.seriesFor(file)?.members.push(file);
    }
    for (const series of this.byKey.values()) {
      series.days = new Set(series.members.sort(newestFirst).map(({ date }) => date)).size;
    }
  }

  all(): Series[] {
    return [...this.byKey.values()];
  }

  of(path: string): Series | undefined {
    return this.byPath.get(path);
  }

  /** Adds a file, and returns the files that have become a series because of it. */
  add(path: string): string[] {
    const file = namedFileAt(path);
    const series = this.seriesFor(file);
    if (!series) return [];
    const isNewDay = !hasDay(series, file.date);
    const at = series.members.findIndex((other) => newestFirst(file, other) < 0);
    series.members.splice(at < 0 ? series.members.length : at, 0, file);
    return isNewDay && ++series.days === SHORTEST_SERIES ? series.members.map((member) => member.path) : [];
  }

  /** Removes a file, and returns the files that are no longer a series without it. */
  remove(path: string): string[] {
    const series = this.of(path);
    if (!series) return [];
    this.byPath.delete(path);
    series.members = series.members.filter((member) => member.path !== path);
    if (series.members.length === 0) this.byKey.delete(series.key);
    const isLostDay = !hasDay(series, namedFileAt(path).date);
    return isLostDay && series.days-- === SHORTEST_SERIES ? series.members.map((member) => member.path) : [];
  }

  private seriesFor(file: NamedFile): Series | null {
    const key = keyOf(file);
    if (key === null) return null;
    const series = this.byKey.get(key) ?? { key, members: [], days: 0 };
    this.byKey.set(key, series);
    this.byPath.set(file.path, series);
    return series;
  }
}
