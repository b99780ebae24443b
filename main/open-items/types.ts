import type { Outcome, RowType, Row } from '../../shared/api/items';
import type { Comparable } from '../../shared/matching/index';

/** An item of one file, with its journal applied. The index stores these, so empty fields are left out. */
export interface IndexedItem {
  type: RowType;
  id: string;
  rev: string;
  /** The ids and revs that an earlier release may have given it. */
  aliases?: string[];
  line: number;
  /** The text that lists show for the item. */
  text: string;
  /** What the matcher compares, where that is more than `text`. */
  words?: Comparable;
  /** Left out while it is open. */
  outcome?: Outcome;
  /** For an answered decision: the chosen option's text, or the user's own words. */
  answer?: string;
  /** When the user last marked it or took a mark back: the time in milliseconds, and the day in the mark. */
  marked?: { time: number; day: string };
  /** The decision has a mark, but the option that the user chose has changed since. */
  isReopened?: true;
  /** Its plan says that it comes round every day. */
  isHabit?: true;
  /** A decision that offers options or stands among decisions, or a draft with a recipient. A note lists only these. */
  isExplicit?: true;
  /** For a task: the day before which it need not be done. */
  startsOn?: string;
  lacks?: Row['lacks'];
  /** For a wait: the day on which it began. */
  since?: string;
  /** The text of the task that it stands under. */
  parent?: string;
  /** The id of the open task above it, whose row stands for it too. */
  coveredBy?: string;
  /** The item's Markdown, only where it differs from `text`. */
  markdown?: string;
  /** The source lines under an open task. */
  details?: string[];
}

/** One file's part in the model. */
export interface ItemFile {
  path: string;
  date: string | null;
  /** Its date, or else the day on which it was last written. */
  day: string;
  /** The earliest time at which the file is known to have been there, in milliseconds. */
  existedAt: number;
  isNote: boolean;
  items: IndexedItem[];
}

export interface Placed {
  item: IndexedItem;
  file: ItemFile;
}

/** One copy of an item, and the way back to its earlier copies. A link never changes, so days can share it. */
export interface CopyLink extends Placed {
  before?: CopyLink;
  /** Why it was joined to `before`. */
  reason?: string;
  /** The copy that has ended the item, if this one or an earlier one has. */
  settledBy?: Placed;
  /** The same item's last round, and why this is a new one. */
  follows?: { link: CopyLink; reason: string };
  /** How many rounds of the same item were settled before this one began. */
  rounds: number;
  /** An earlier item that may be the same as this one. */
  doubt?: { link: CopyLink; reason: string };
}

export const comparableOf = ({ words, text }: IndexedItem): Comparable => words ?? { type: 'task', text };
