import type { Region } from '../blocks/regions';
import type { Source } from '../blocks/source';
import type { Field } from '../outline/fields';
import type { Line, Range } from '../outline/lines';
import type { Tag, TaskState } from '../types';

/** A word that holds a task's state, such as TODO, and where it stands in the file. */
export interface Keyword extends Range {
  state: TaskState;
  /** What the tool writes for each state, the most fitting first. It has none for a state that it lacks. */
  words: Partial<Record<TaskState, string[]>>;
}

/** A keyword, and the task's words without it. */
export interface Keyworded {
  keyword: Keyword;
  text: string;
}

/** A fact about a task. Its range counts from the start of the text that it was read from. */
export interface PlacedTag extends Tag, Range {
  /** A click wrote this tag, so it is not part of the task's identity. */
  isMark?: boolean;
}

/** A task that stands outside the Markdown. */
export interface ListedTask {
  line: Line;
  text: string;
  keyword: Keyword;
  /** Notes are comments, on the lines below this one, each behind the prefix. */
  comments: { below: Line; prefix: string };
}

/** Where a tool expects an answer. Its range is what stands there now. */
export interface Slot extends Range {
  line: Line;
  /** Null while it is blank. */
  written: string | null;
  /** What goes in the range for these words, or, with null, to leave it blank. */
  fill(words: string | null): string;
}

/** A question that stands inside a line, with its own slot. */
export interface InlineQuestion {
  question: string;
  slot: Slot;
  /** The line holds nothing else. */
  isWholeLine: boolean;
}

/** A task that is about to change its state. */
export interface TaskChange {
  line: Line;
  from: TaskState;
  to: TaskState;
  /** YYYY-MM-DD. */
  today: string;
  /** The first day after `day` on which a rule such as "every week" falls. */
  nextDay(rule: string, day: string): string | null;
}

export interface Edit extends Range {
  text: string;
}

/** How a task that is ticked stays open, with its dates moved on. */
export interface Repetition {
  /** The first of its new dates. */
  day: string;
  edits: Edit[];
}

/** One tool's own syntax. Each part is optional. */
export interface Dialect {
  name: string;
  /** Whether a file is this tool's. It is left out where the syntax cannot be mistaken in any file. */
  recognises?(source: Source): boolean;
  /** Whether the tool reads this file by its headings and layout, which lint must then leave alone. */
  ownsFile?(source: Source): boolean;
  /** In this tool's files only certain shapes are items. Legends, goals and settled decisions stay prose. */
  isStrict?: boolean;
  /** What stands in a box for each state that the tool has, where that differs from the usual. */
  boxes?: Partial<Record<TaskState, string>>;
  /** The boxes that mean something else in its files. */
  meanings?: Record<string, { state: TaskState; status: string }>;
  /** Whether the box at this offset has been put away, ticked or not. */
  isArchived?(source: Source, at: number): boolean;
  /** The state of a list item or a paragraph, and its words without it. */
  keyword?(source: Source, line: Line): Keyworded | null;
  /** The state of a region's heading, where that is a task. */
  headingKeyword?(source: Source, region: Region): Keyworded | null;
  /** Dates, priorities and the like among a task's words. */
  tags?(text: string): PlacedTag[];
  /** Dates and the like on a line of their own under a task. */
  tagsBelow?(line: Line): Tag[];
  /** For a tool that repeats a task in place. `lines` are those straight under the task. */
  repetition?(lines: Line[], today: string): Repetition | null;
  /** What to add to a task's words to put it off until a day. */
  dayField?(source: Source, day: string): string | null;
  /** Writes the day for a tool that keeps it among the `lines` under the task. Null removes the day. */
  dayBelow?(source: Source, task: Line, lines: Line[], day: string | null): Edit[] | null;
  /** Whether a labelled line under a task or draft closes it: as done or sent, or as dropped. */
  closes?(field: Field): 'finished' | 'dropped' | null;
  /** Whether a heading is a task. */
  headsTask?(label: string): boolean;
  tasks?(source: Source): ListedTask[];
  /** The slot that a line under a question is. */
  slot?(line: Line, below?: Line): Slot | null;
  questions?(line: Line): InlineQuestion[];
  /** What the tool writes besides the box, such as a date. */
  alsoWrites?(source: Source, change: TaskChange): Edit[];
}
