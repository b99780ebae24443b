import type { Kind } from '../contract/types';
import type { Likeness } from '../matching/likeness';
import type { FileRules, Treatment } from '../workspace/globs';
import type { Role } from '../workspace/survey';
import type { PlanFile } from './plans';

export interface OpenCounts {
  decisions: number;
  tasks: number;
  drafts: number;
}

/** A decision or a draft. Its `rev` is the same in every file that repeats it. */
export interface Ask {
  rev: string;
  /** Null once it is answered, sent or skipped. */
  open: 'decision' | 'draft' | null;
  /** For a draft that is sent, so that its near twins can be known. */
  sent?: Likeness;
}

/** The `series` of the daily plans. */
export const DAILY = 'daily';

/** A file's role and series within its folder. */
export interface PlaceInFolder {
  role: Role;
  /** The same for files that differ only in their dates. */
  series: string | null;
}

/** A plan or a note. A note counts nothing as open, although its questions and drafts may have rows. */
export interface PlanSummary extends PlanFile, PlaceInFolder {
  /** Until the file is indexed, `date` comes from its name alone and these are null. */
  title: string | null;
  /** What it is about, apart from its day. Empty for a daily plan whose title says no more than that. */
  topic: string;
  open: OpenCounts | null;
  /** How many of the open items are settled in another file, or dismissed. */
  closedLater: number;
  asks: Ask[];
  /** How many maybes the file has. Maybes get no rows. */
  maybes: number;
  problem: string | null;
}

export interface ArchiveListing {
  /** Plans and notes. Newest first; undated files last. */
  plans: PlanSummary[];
  indexed: number;
}

export interface StartedPlan {
  path: string;
  /** False when the day had a plan after all, which was left as it is. */
  isNew: boolean;
}

export const LONGEST_QUERY = 500;

export interface MatchingLine {
  line: number;
  /** The heading that the line stands under. */
  heading: string | null;
  text: string;
  /** The matching words, as start and end offsets into `text`. */
  marks: [number, number][];
  /** It belongs to an open task or decision, or an unsent draft. */
  open: boolean;
}

export interface SearchHit {
  path: string;
  date: string | null;
  title: string | null;
  /** The matching lines, with those of open items first. */
  lines: MatchingLine[];
  /** How many more lines match as well as these. */
  more: number;
}

export interface SearchResults {
  /** How many plans match; `hits` may hold fewer. */
  total: number;
  /** Nothing matched as typed, so these match similar spellings. */
  approximate: boolean;
  hits: SearchHit[];
}

export interface HeadingCounts {
  plans: number;
  headings: number;
  typed: number;
  other: number;
  otherPercent: number;
}

export interface UnknownHeading {
  heading: string;
  count: number;
  advice: 'intentional catch-all' | 'consider adding';
  /** The newest few places. */
  seenIn: { path: string; line: number }[];
}

export interface Audit extends HeadingCounts {
  typedPercent: number;
  byKind: Record<Kind, number>;
  period: 'day' | 'week' | 'month' | 'year';
  /** Oldest first. `start` is the period's first day; periods with no headings are left out. */
  overTime: (HeadingCounts & { start: string })[];
  /** Most frequent first. */
  unknown: UnknownHeading[];
  unreadable: { path: string; problem: string }[];
}

export interface DayPlan {
  path: string;
  /** The text that the plan would start with, if it does not exist yet. */
  opening?: string;
}

export interface ArchiveCalls {
  /** The first call starts indexing, so a window asks once its first plan is on screen. */
  'archive.list'(request: null): ArchiveListing;
  /** While indexing is under way, it answers from the plans indexed so far. */
  'archive.audit'(request: null): Audit;
  /** An empty query finds nothing, but readies the index. With a path, it gives all the lines of that file. */
  'archive.search'(request: { query: string; path?: string }): SearchResults;
  'workspace.rules'(request: null): FileRules;
  /** Null forgets the glob. `contract.revert` takes the change back. */
  'workspace.treat'(request: { glob: string; as: Treatment | null }): { change: string };
  'workspace.planForDay'(request: { day: string }): DayPlan;
  'workspace.startToday'(request: { today: string }): StartedPlan;
}

export interface ArchiveEvents {
  /** The listing has changed, or indexing has moved on. */
  'archive.changed': { changed: PlanSummary[]; removed: string[]; indexed: number; total: number };
  /** A file was moved or renamed, and its undo and history have followed it. */
  'archive.moved': { from: string; to: string };
}
