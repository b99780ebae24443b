import type { Contract, Kind } from '../contract/types';
import type { Rich } from './rich';

/** A plan as the screen shows it. Plain data; lists are flat and in document order; lines count from 1. */
export interface Plan {
  /** YYYY-MM-DD. */
  date: string | null;
  title: string | null;
  /** As written, without its rules. */
  frontMatter: string | null;
  /** What stands before the first section, after the title. */
  intro: Rich[];
  sections: Section[];
  tasks: Task[];
  decisions: Decision[];
  drafts: Draft[];
  warnings: Warning[];
}

export interface Section {
  id: string;
  parentId: string | null;
  /** Plain text. */
  heading: string;
  title: Rich[];
  /** 1 to 6, or 7 for a bold or `Label:` line that serves as a heading. */
  level: number;
  kind: Kind;
  /** Why it has its kind. `vocabulary` with the kind `other` is an intentional catch-all. */
  typedBy: 'vocabulary' | 'content' | 'parent' | 'nothing';
  /** Set when the heading is an item's own title, or one of its options: the item shows it, so the section must not. */
  itemId: string | null;
  /** Up to the next heading of any level. */
  content: Rich[];
  line: number;
  /** The last line, subsections included. */
  endLine: number;
}

interface ItemBase {
  id: string;
  /** A fingerprint of what the user sees of the item, marks aside. Intents send it back as `seen`. */
  rev: string;
  /** Null in the intro. */
  sectionId: string | null;
  /** What the user left for the agent. */
  notes: string[];
  line: number;
}

export const TASK_STATES = ['open', 'doing', 'done', 'cancelled', 'deferred'] as const;

export type TaskState = (typeof TASK_STATES)[number];

export interface Task extends ItemBase {
  type: 'task';
  /** The first line as plain text, without marks. */
  text: string;
  /** The first paragraph, inline. */
  title: Rich[];
  /** The rest of the item, with slots for its subtasks. */
  details: Rich[];
  /** True for the state `done` alone. */
  done: boolean;
  state: TaskState;
  /** YYYY-MM-DD. */
  due: string | null;
  /** A mark that says more than the box does, such as "DONE 09:42 EDT" or "in progress". */
  status: string | null;
  parentId: string | null;
  /** Its last line, details and subtasks included. */
  endLine: number;
}

export interface DecisionOption {
  key: string;
  text: string;
  title: Rich[];
  details: Rich[];
}

export interface Decision extends ItemBase {
  type: 'decision';
  question: string;
  title: Rich[];
  /** What stands before the options. */
  context: Rich[];
  options: DecisionOption[];
  /** What stands after them, the recommendation's reasons included. */
  remarks: Rich[];
  recommended: string | null;
  /** An option's key, or free text. */
  answer: string | null;
  /** What the mark says besides the answer: usually its time. */
  status: string | null;
}

export type DraftState = 'ready' | 'sent' | 'skipped';

export interface Draft extends ItemBase {
  type: 'draft';
  /** Its own heading; empty when it has none. */
  title: Rich[];
  /** Routing values as written, less emphasis and backticks: "#releases · new message". */
  to: string | null;
  cc: string | null;
  bcc: string | null;
  subject: string | null;
  thread: string | null;
  /** What stands before the body, other than the values above. */
  context: Rich[];
  /** Verbatim, with \n line ends. */
  body: string;
  bodyLines: { first: number; last: number };
  /** When the body is a line of prose and then one fence or quote: that block's content. */
  block: string | null;
  /** Trailing metadata, such as Grounding. */
  remarks: Rich[];
  state: DraftState;
  /** The words that hold it back, such as "Do not send". */
  hold: string | null;
  /** What the sent or skipped mark says, such as its time and permalink. */
  status: string | null;
}

export type Item = Task | Decision | Draft;

export interface Warning {
  line: number;
  message: string;
}

export interface ReadOptions {
  /** With forward slashes. Only its name and folders are read, for the date. */
  path?: string;
  contract?: Contract;
}
