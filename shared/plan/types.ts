import type { Contract, ItemType, Kind } from '../contract/types';
import type { Rich } from './rich';

/** What a plan holds, with nothing drawn. Plain data; lists are flat and in document order; lines count from 1. */
export interface PlanFacts {
  /** YYYY-MM-DD. */
  date: string | null;
  title: string | null;
  /** As written, without its rules. */
  frontMatter: string | null;
  sections: SectionFacts[];
  tasks: TaskFacts[];
  decisions: DecisionFacts[];
  drafts: DraftFacts[];
  notes: LooseNote[];
  maybe: Maybe[];
  warnings: Warning[];
}

/** A plan as the screen shows it. */
export interface Plan extends PlanFacts {
  /** What stands before the first section, after the title. */
  intro: Rich[];
  sections: Section[];
  tasks: Task[];
  decisions: Decision[];
  drafts: Draft[];
}

export interface SectionFacts {
  id: string;
  parentId: string | null;
  /** Plain text. */
  heading: string;
  /** 1 to 6, or 7 for a line that serves as a heading. */
  level: number;
  kind: Kind;
  /** Why it has its kind. `vocabulary` with the kind `other` is an intentional catch-all. */
  typedBy: 'vocabulary' | 'content' | 'parent' | 'nothing';
  /** Set when the heading is an item's own title, or one of its options: the item shows it, so the section must not. */
  itemId: string | null;
  line: number;
  /** The last line, subsections included. */
  endLine: number;
}

export interface Section extends SectionFacts {
  title: Rich[];
  /** Up to the next heading of any level. */
  content: Rich[];
}

interface ItemBase {
  id: string;
  /** A fingerprint of what the user sees of the item, marks aside. Intents send it back as `seen`. */
  rev: string;
  /** The ids and revs that an earlier release may have given it, where it drew the item's bounds otherwise. */
  aliases?: string[];
  /** Null in the intro. */
  sectionId: string | null;
  /** What the user left for the agent. */
  notes: string[];
  line: number;
}

export const TASK_STATES = ['open', 'doing', 'done', 'cancelled', 'deferred'] as const;

export type TaskState = (typeof TASK_STATES)[number];

/** A fact that a tool writes among a task's words. A date's value is YYYY-MM-DD. */
export interface Tag {
  kind:
    'due' | 'scheduled' | 'start' | 'created' | 'done' | 'cancelled' | 'priority' | 'repeats' | 'optional';
  value: string;
}

export interface TaskFacts extends ItemBase {
  type: 'task';
  /** The first line as plain text, without marks or tags. */
  text: string;
  /** Its first paragraph as one line of Markdown, with its tags and without its state. */
  markdown: string;
  /** True for the state `done` alone. */
  done: boolean;
  state: TaskState;
  /** The states for which the tool that wrote it has no mark. Left out when it has one for each. */
  lacks?: TaskState[];
  /** YYYY-MM-DD. */
  due: string | null;
  tags: Tag[];
  /** A mark that says more than the box does, such as "DONE 09:42 EDT" or "in progress". */
  status: string | null;
  parentId: string | null;
  /** A `line` is a paragraph, a `listed` task stands in the front matter, and an `inline` one shares its line. */
  shape: 'item' | 'line' | 'row' | 'heading' | 'listed' | 'inline';
  /** The last line of its extent: its details and subtasks, a step's unindented text, a heading's subsections. */
  endLine: number;
  /** How many lines stand between it and the next task of its list. Left out where the list ends, as at a label. */
  gapToNext?: number;
}

interface WithReplies {
  /** For each note, what stands under it in the file. Left out when nothing does. */
  replies?: Rich[][];
}

export interface Task extends TaskFacts, WithReplies {
  /** The first paragraph, inline. */
  title: Rich[];
  /** The rest of the item, with slots for its subtasks. */
  details: Rich[];
}

export interface OptionFacts {
  key: string;
  text: string;
  /** What stands under it, as plain text. */
  detailText: string;
}

export interface DecisionOption extends OptionFacts {
  title: Rich[];
  details: Rich[];
}

export interface DecisionFacts extends ItemBase {
  type: 'decision';
  question: string;
  options: OptionFacts[];
  recommended: string | null;
  /** Answers that Plandeck offers where the plan lists no options, such as Yes and No. */
  suggested: string[];
  /** It takes several of its options. */
  many: boolean;
  /** An option's key, several keys as in "A, C", or free text. */
  answer: string | null;
  /** What the mark says besides the answer: usually its time. */
  status: string | null;
}

export interface Decision extends DecisionFacts, WithReplies {
  title: Rich[];
  /** What stands before the options. */
  context: Rich[];
  options: DecisionOption[];
  /** What stands after them, the recommendation's reasons included. */
  remarks: Rich[];
}

export type DraftState = 'ready' | 'sent' | 'skipped';

/** Some lines that may or may not belong to a message. */
export interface Doubt {
  first: number;
  last: number;
  text: string;
  /** Whether Copy gives them. Lines in the middle of the body that are not inside are taken out when it leaves. */
  isInside: boolean;
  /** Finishes the sentence "It ...". */
  reason: string;
}

export interface DraftFacts extends ItemBase {
  type: 'draft';
  /** Its own heading as plain text; empty when it has none. */
  heading: string;
  /** Routing values as written, less emphasis and backticks: "#releases · new message". */
  to: string | null;
  cc: string | null;
  bcc: string | null;
  subject: string | null;
  thread: string | null;
  /** Verbatim, with \n line ends. */
  body: string;
  bodyLines: { first: number; last: number };
  /** Empty when the body's bounds are sure. */
  doubts: Doubt[];
  /** When the body is prose around one fence or quote: that block's content. */
  block: string | null;
  /** When prose around the body was left out: the body with that prose. */
  whole: string | null;
  state: DraftState;
  /** The words that hold it back, such as "Do not send". */
  hold: string | null;
  /** What the sent or skipped mark says, such as its time and permalink. */
  status: string | null;
}

export interface Draft extends DraftFacts, WithReplies {
  title: Rich[];
  /** What stands before the body, other than the routing values. */
  context: Rich[];
  /** What stands after it, such as Grounding. */
  remarks: Rich[];
}

export type ItemFacts = TaskFacts | DecisionFacts | DraftFacts;

export type Item = Task | Decision | Draft;

/** A note for the agent that no item holds, such as one on a passage. */
export interface LooseNote {
  text: string;
  line: number;
  sectionId: string | null;
}

/** Lines that may be an item, with the facts that they would have as one. They are drawn as text, and not counted. */
export type Maybe = ItemFacts & { endLine: number };

export type Tier = 'sure' | 'maybe' | 'plain';

/** Why some lines are, or are not, an item of one type. */
export interface Explanation {
  type: ItemType;
  text: string;
  line: number;
  endLine: number;
  tier: Tier;
  /** `near miss` is a maybe. `inside`: it stands in another item, which has taken its lines. */
  outcome: 'item' | 'near miss' | 'text' | 'inside';
  /** Set when it is an item or a maybe. */
  id: string | null;
  /** The correction or certain shape that decided, where the sum did not. */
  decidedBy: string | null;
  /** Those that hold. An `own` sign is in its own words or shape, and an item needs one that counts for it. */
  signs: { name: string; weight: number; own: boolean }[];
  sum: number;
  /** The sums that make it sure, and a maybe. */
  needs: number;
  maybeNeeds: number;
}

export interface Warning {
  line: number;
  message: string;
}

export interface ReadOptions {
  /** With forward slashes. Only its name and folders are read: for the date, and as signs. */
  path?: string;
  contract?: Contract;
}
