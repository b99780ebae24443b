import type { Region } from '../blocks/regions';
import type { Block } from '../blocks/tree';
import type { InlineBox } from '../candidates/tasks/inline-boxes';
import type { TaskTableRow } from '../candidates/tasks/rows';
import type { Line, Span } from '../outline/lines';
import type { DecisionFacts, DraftFacts, TaskFacts } from '../types';
import type { DecisionSite, DraftSite, TaskSite } from './sites';

/** What an id is made from. */
export interface Identity {
  /** What the item says, marks aside. */
  content: string;
  /** The rest of what the user saw of the item, which tells identical ones apart. */
  particulars: string;
}

/**
 * An entry's span is the lines that it replaces on screen. With an empty span, it is drawn between two lines.
 */
interface EntryBase extends Span, Identity {
  region: Region;
  /** The other ways in which an earlier release may have read it. */
  former: Partial<Identity>[];
  /** The section that its body stands in, where a bold line parts that from its routing. */
  bodyRegion?: Region;
  /** Its heading is its title. */
  ownsHeading: boolean;
  /** Inline Markdown. */
  title: string;
  /** The item that it stands inside, and those that stand inside it. */
  parent: ItemEntry | null;
  children: ItemEntry[];
}

export interface TaskEntry extends EntryBase {
  item: TaskFacts;
  site: TaskSite;
  details: Line[];
  row: TaskTableRow | null;
  inline?: InlineBox;
  /** Its list item, paragraph, table or heading. Null in the front matter, and for a box inside a line. */
  block: Block | null;
}

export interface DecisionEntry extends EntryBase {
  item: DecisionFacts;
  site: DecisionSite;
  context: Line[];
  options: { title: string; details: Line[] }[];
  remarks: Line[];
  /** For a row: its table, which is drawn without it. */
  table: Span | null;
}

export interface DraftEntry extends EntryBase {
  item: DraftFacts;
  site: DraftSite;
  context: Line[];
  remarks: Line[];
}

/** An item, with where it is marked and what is left to draw. */
export type ItemEntry = TaskEntry | DecisionEntry | DraftEntry;

export const isTaskEntry = (entry: ItemEntry): entry is TaskEntry => entry.item.type === 'task';
export const isDecisionEntry = (entry: ItemEntry): entry is DecisionEntry => entry.item.type === 'decision';

/** Ids come last, once an item's twins are known. */
export const UNNAMED = { id: '', rev: '', sectionId: null };
