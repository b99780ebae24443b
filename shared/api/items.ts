import type { ItemType } from '../contract/types';
import type { TaskState } from '../plan/types';

/** `waiting` is an entry under "Waiting on": something that another person owes the user. */
export type RowType = ItemType | 'waiting';

/** An item as one file has it. */
export interface Copy {
  path: string;
  id: string;
  line: number;
  /** Its plan's date, or the day on which an undated file was last written. */
  day: string;
  text: string;
  /** Why it is taken for the same item as the copy before it, as a sentence. */
  reason?: string;
  /** What this copy's own file says became of it. */
  outcome?: Outcome;
}

/** `renewed`: a habit that was left undone, and whose place a later day's has taken. */
export type Outcome = 'done' | 'cancelled' | 'answered' | 'sent' | 'skipped' | 'renewed';

/** The copy that ended an item. Of several, it is the one that was marked last. */
export interface Settlement extends Pick<Copy, 'path' | 'id' | 'line'> {
  outcome: Outcome;
  /** The day of the user's action, or else of the plan. */
  day: string;
  /** For a decision: the chosen option's text, or the user's own words. */
  answer?: string;
}

/** Another row that may be the same item. Both are shown until the user says. */
export interface LookAlike extends Pick<Copy, 'path' | 'id' | 'line' | 'day' | 'text'> {
  reason: string;
}

/** One item, however many files carry it. The newest copy gives its words and its place. */
export interface Row {
  /** The real path of the folder that `path` is in. */
  folder: string;
  /** Names the row when it is set aside. */
  key: string;
  type: RowType;
  id: string;
  rev: string;
  text: string;
  path: string;
  line: number;
  /** Oldest first. */
  copies: Copy[];
  firstSeen: string;
  lastSeen: string;
  /** On how many days a plan listed it. */
  days: number;
  /** Days from `firstSeen` to today. A wait counts from the day that it names. */
  age: number;
  /** Days from its last listing to the newest plan, so that a holiday makes nothing stale. */
  idle: number;
  /** Null while it is open. */
  settled: Settlement | null;
  /** The same item was settled before, and `reason` says why this is taken as asking anew. */
  follows?: Settlement & { reason: string };
  lookAlike?: LookAlike;
  /** Set when the user has set it aside: "dismissed", or the day on which it comes back. */
  until?: string;
  /** The day before which its own file says that a task need not be done. */
  startsOn?: string;
  /** For a task: the states for which the tool that wrote it has no mark. */
  lacks?: TaskState[];
  /** Its file is a note, so it ranks below the rows of plans. */
  isInNote?: true;
  /** Its file has no date. */
  isUndated?: true;
  /** For a task: what goes along when it is added to another plan. */
  carried?: Pick<CarriedTask, 'markdown' | 'details' | 'parent'>;
}

export const GROUPS = ['blocked', 'today', 'earlier', 'upcoming', 'stale'] as const;

export interface InboxRow extends Row {
  group: (typeof GROUPS)[number];
}

/** What it takes to rank a row and to set it aside. */
export type Pending = Pick<Row, 'key' | 'days' | 'idle'>;

/** An open decision or an unsent draft. */
export type OutboxRow = Row & { type: 'decision' | 'draft' };

/** A task that an earlier day left open, as it was last written. */
export interface CarriedTask
  extends
    Pending,
    Pick<
      Row,
      | 'id'
      | 'rev'
      | 'text'
      | 'path'
      | 'line'
      | 'firstSeen'
      | 'lastSeen'
      | 'age'
      | 'copies'
      | 'lookAlike'
      | 'startsOn'
    > {
  /** The same as `text` with its emphasis and links, for adding to another plan. */
  markdown: string;
  /** The lines under it, subtasks included, as they are written. */
  details: string[];
  /** For a subtask, the done task that it stands under. */
  parent: string | null;
  inToday: boolean;
}

/** What the other files, and the user's dismissals, say of one item of a plan. */
export interface Elsewhere extends Pick<Row, 'copies' | 'follows' | 'lookAlike'> {
  /** Set when another copy has ended the item. */
  settled?: Settlement;
  isDismissed?: true;
  /** A day still to come, to which it was put off without a mark in its file. */
  putOffUntil?: string;
}

/** What a new conversation, or the user in the morning, needs to know of earlier days. */
export interface Handover {
  open: Row[];
  /** Answered, sent, skipped, done or cancelled since the day that was asked for. */
  settled: Row[];
  dismissed: Row[];
  /** Snoozed or deferred to a day that is still to come. */
  putOff: Row[];
}

/** What the user has put out of sight, by the key of its row: "dismissed", or the day on which it comes back. */
export type SetAside = Record<string, string>;

export type ItemPlace = Pick<Copy, 'path' | 'id'>;

export interface ItemCalls {
  /** While indexing is under way, the queries answer from the files indexed so far. They have set-aside rows too. */
  'items.outbox'(request: { today: string }): OutboxRow[];
  'archive.rollover'(request: { today: string }): CarriedTask[];
  /** By item id. An item that stands in no other file, and is not dismissed, is left out. */
  'items.elsewhere'(request: { path: string; today: string }): Record<string, Elsewhere>;
  /** "Same item" and "Not the same". Null forgets what the user said of the two. */
  'items.relate'(request: { one: ItemPlace; other: ItemPlace; isSame: boolean | null }): null;
  /** Sets aside the row that an item belongs to, until a day or for good. Null brings it back. */
  'items.setAside'(request: ItemPlace & { until: string | null }): { before: string | null };
  /** The rows that are set aside. These calls keep the name "triage", which releases have published. */
  'triage.list'(request: null): SetAside;
  /** Null brings a row back. */
  'triage.change'(request: { rows: Record<string, string | null> }): null;
}

export interface ItemEvents {
  /** Some row may have changed, so the queries are worth asking again. */
  'items.changed': null;
  'triage.changed': SetAside;
}
