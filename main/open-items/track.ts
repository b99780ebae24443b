import { type Profile, profileOf } from '../../shared/matching/index';
import { newestFirst } from '../../shared/order';
import { join, type Joined, type Judge } from './joining';
import { type IndexedItem, type ItemFile, type CopyLink, comparableOf } from './types';

/** A day with more files than this is joined in one go, or its cost would grow with the square of their number. */
const MOST_FILES_APART = 12;

/**
 * Follows one kind of item through the days. It keeps the rows as they stood after each day, so a change to a file
 * costs only the days from that file's on.
 */
export class Track {
  private readonly filesByDay = new Map<string, Map<string, ItemFile>>();
  /** Oldest first. */
  private joined: (Joined & { day: string })[] = [];
  /** The days that are yet to be joined, newest first. Null when they must be looked for. */
  private waiting: string[] | null = null;
  /**
   * The matcher's profiles, kept only for rows still in reach, since each is many times the size of its item.
   */
  private profiles = new Map<string, Profile>();

  constructor(
    private readonly follows: (item: IndexedItem, file: ItemFile) => boolean,
    private readonly isSame: Judge['isSame'],
  ) {}

  add(file: ItemFile): void {
    if (!file.items.some((item) => this.follows(item, file))) return;
    this.filesByDay.set(file.day, (this.filesByDay.get(file.day) ?? new Map()).set(file.path, file));
    this.forgetFrom(file.day);
  }

  remove({ path, day }: ItemFile): void {
    const files = this.filesByDay.get(day);
    if (!files?.delete(path)) return;
    if (files.size === 0) this.filesByDay.delete(day);
    this.forgetFrom(day);
  }

  forgetFrom(day: string): void {
    if ((this.joined.at(-1)?.day ?? '') >= day) this.joined = this.joined.filter((each) => each.day < day);
    this.waiting = null;
  }

  /** Joins one more day. False when none was left. */
  advance(): boolean {
    const last = this.joined.at(-1);
    this.waiting ??= [...this.filesByDay.keys()]
      .filter((day) => day > (last?.day ?? ''))
      .sort()
      .reverse();
    const day = this.waiting.pop();
    if (day === undefined) return false;

    const files = [...(this.filesByDay.get(day)?.values() ?? [])].sort(newestFirst).reverse();
    const judge = this.judge();
    let state: Joined = { live: last?.live ?? [], ended: [] };
    for (const batch of files.length > MOST_FILES_APART ? [files] : files.map((file) => [file])) {
      const placed = batch.flatMap((file) =>
        file.items.filter((item) => this.follows(item, file)).map((item) => ({ item, file })),
      );
      const { live, ended } = join(state.live, placed, day, judge);
      state = { live, ended: state.ended.concat(ended) };
    }
    this.joined.push({ ...state, day });
    return true;
  }

  /** The newest link of every row, from the files up to and including `day`. */
  links(day?: string): CopyLink[] {
    while (this.advance());
    const joined = day === undefined ? this.joined : this.joined.filter((each) => each.day <= day);
    return [...(joined.at(-1)?.live ?? []), ...joined.toReversed().flatMap(({ ended }) => ended)];
  }

  private judge(): Judge {
    const [known, used] = [this.profiles, new Map<string, Profile>()];
    this.profiles = used;
    return {
      isSame: this.isSame,
      profileOf(item) {
        const { rev, text, words } = item;
        const key = `${rev} ${text} ${words?.type === 'draft' ? words.heading : words?.type === 'task' && words.bold}`;
        const profile = used.get(key) ?? known.get(key) ?? profileOf(comparableOf(item));
        used.set(key, profile);
        return profile;
      },
    };
  }
}
