import { isDeepStrictEqual } from 'node:util';
import type { ItemPlace, Row, SetAside } from '../../shared/api/items';
import { addDays } from '../../shared/days';
import { isSnoozed, RECENT_DAYS } from '../../shared/set-aside';
import type { Judge } from './joining';
import { sameItemBy, type Relation } from './relations';
import { type LinkedRow, rowsOf } from './rows';
import { applySetAside, type StoredSetAside } from './set-aside';
import { Track } from './track';
import type { ItemFile, CopyLink, Placed } from './types';

/** Which files the model needs: those from a day on, and any that holds a row with one of these keys. */
export interface Reach {
  /** Days back from the newest plan. */
  days: number;
  today: string;
  snoozed: string[];
}

/** How many days of plans are read at first. */
const FIRST_LOOK = 4 * RECENT_DAYS;

/** The one answer to "what is open?" for one folder. It reads no file: the index gives it their items. */
export class OpenItems {
  private readonly files = new Map<string, ItemFile>();
  private relations: Relation[] = [];
  private isSame: Judge['isSame'] = () => undefined;
  private setAside: StoredSetAside = { rows: {} };
  private made: { today: string; rows: LinkedRow[] } | null = null;
  private days = FIRST_LOOK;
  private readonly tracks = {
    asks: this.track(({ type }) => type === 'decision' || type === 'draft'),
    // Tasks are followed only through dated plans, since no later day carries on the steps of an undated one.
    tasks: this.track(({ type }, { date }) => type === 'task' && date !== null),
    waits: this.track(({ type }) => type === 'waiting'),
  };

  constructor(readonly folder: string) {}

  /** Adds or replaces a file, or removes it when given null. Returns whether anything changed. */
  setFile(path: string, file: ItemFile | null): boolean {
    const known = this.files.get(path) ?? null;
    if (isDeepStrictEqual(known, file)) return false;
    for (const track of Object.values(this.tracks)) {
      if (known) track.remove(known);
      if (file) track.add(file);
    }
    if (file) this.files.set(path, file);
    else this.files.delete(path);
    this.made = null;
    return true;
  }

  /** Replaces all the files. Returns whether anything changed. */
  setFiles(files: ItemFile[]): boolean {
    const paths = new Set(files.map(({ path }) => path));
    const gone = [...this.files.keys()].filter((path) => !paths.has(path));
    const changes = [
      ...gone.map((path) => this.setFile(path, null)),
      ...files.map((file) => this.setFile(file.path, file)),
    ];
    return changes.includes(true);
  }

  /** Takes in what the user has dismissed, snoozed, joined and parted. */
  setChoices(setAside: StoredSetAside, relations: Relation[]): void {
    if (!isDeepStrictEqual(relations, this.relations)) {
      this.relations = relations;
      this.isSame = sameItemBy(relations);
      for (const track of Object.values(this.tracks)) track.forgetFrom('');
      this.made = null;
    }
    if (!isDeepStrictEqual(setAside, this.setAside)) this.made = null;
    this.setAside = setAside;
  }

  get untils(): SetAside {
    return this.setAside.rows;
  }

  reach(today: string): Reach {
    const snoozed = Object.entries(this.setAside.rows).flatMap(([key, until]) =>
      isSnoozed(until) ? key : [],
    );
    return { days: this.days, today, snoozed };
  }

  /** Whether an open row may have begun before the files in reach. If so, `reach` goes further back from now on. */
  lookFurther(today: string): boolean {
    const edge = addDays(this.newestDay(today), RECENT_DAYS - this.days);
    const mayBeOlder = this.rows(today).some(
      (row) => !row.settled && row.idle <= RECENT_DAYS && row.firstSeen < edge && row.days > 1,
    );
    if (mayBeOlder) this.days *= 4;
    return mayBeOlder;
  }

  /**
   * Joins one more day, so that the main thread can compute the rows in slices. Returns false when all is
   * done.
   */
  advance(): boolean {
    return Object.values(this.tracks).some((track) => track.advance());
  }

  /** Every row, open or settled. A subtask under an open task has none. */
  rows(today: string): Row[] {
    return this.linkedRows(today).flatMap(({ row, last }) => (last.item.coveredBy ? [] : row));
  }

  linkedRows(today: string): LinkedRow[] {
    if (this.made?.today === today) return this.made.rows;
    const links = [...this.tracks.asks.links(), ...this.taskLinks(today), ...this.tracks.waits.links(today)];
    const rows = rowsOf(links, { folder: this.folder, today, newest: this.newestDay(today) });
    applySetAside(rows, this.setAside);
    this.made = { today, rows };
    return rows;
  }

  fileAt(path: string): ItemFile | undefined {
    return this.files.get(path);
  }

  find({ path, id }: ItemPlace): Placed | undefined {
    const file = this.files.get(path);
    const item = file?.items.find((each) => each.id === id);
    return file && item && { item, file };
  }

  /** A plan for a day to come neither closes nor carries today's tasks. Only its new ones have rows. */
  private taskLinks(today: string): CopyLink[] {
    const beginsLater = (link: CopyLink): boolean =>
      link.file.day > today && (!link.before || beginsLater(link.before));
    const undated = [...this.files.values()]
      .filter(({ date }) => date === null)
      .flatMap((file) =>
        file.items
          .filter(({ type }) => type === 'task')
          .map((item): CopyLink => ({
            item,
            file,
            rounds: 0,
            ...(item.outcome && { settledBy: { item, file } }),
          })),
      );
    return [...this.tracks.tasks.links(today), ...this.tracks.tasks.links().filter(beginsLater), ...undated];
  }

  private newestDay(today: string): string {
    let newest = '';
    for (const { date, isNote } of this.files.values())
      if (date !== null && !isNote && date <= today && date > newest) newest = date;
    return newest || today;
  }

  private track(follows: ConstructorParameters<typeof Track>[0]): Track {
    return new Track(follows, (earlier, later) => this.isSame(earlier, later));
  }
}
