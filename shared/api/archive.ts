import type { Kind } from '../contract/types';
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
}

export interface PlanSummary extends PlanFile {
  /** Until the file is indexed, `date` comes from its name alone and these are null. */
  title: string | null;
  open: OpenCounts | null;
  asks: Ask[];
  problem: string | null;
}

export interface ArchiveListing {
  /** Newest first; undated files last. */
  plans: PlanSummary[];
  indexed: number;
}

/** A task that an earlier day left open, as it was last written. */
export interface CarriedTask {
  id: string;
  text: string;
  /** The same with its emphasis and links, for adding to another plan. */
  markdown: string;
  path: string;
  line: number;
  firstSeen: string;
  lastSeen: string;
  /** Days from `firstSeen` to today. */
  age: number;
  /** On how many days a plan listed it. */
  days: number;
  inToday: boolean;
}

export const LONGEST_QUERY = 500;

export interface MatchingLine {
  line: number;
  /** The heading that the line stands under. */
  heading: string | null;
  text: string;
  /** The matching words, as start and end offsets into `text`. */
  marks: [number, number][];
}

export interface SearchHit {
  path: string;
  date: string | null;
  title: string | null;
  lines: MatchingLine[];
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

export interface ArchiveCalls {
  /** The first call starts indexing, so a window asks once its first plan is on screen. */
  'archive.list'(request: null): ArchiveListing;
  /** While indexing is under way, these two answer from the plans indexed so far. */
  'archive.rollover'(request: { today: string }): CarriedTask[];
  'archive.audit'(request: null): Audit;
  /** An empty query finds nothing, but readies the index. */
  'archive.search'(request: { query: string }): SearchResults;
}

export interface ArchiveEvents {
  /** The listing has changed, or indexing has moved on. */
  'archive.changed': { changed: PlanSummary[]; removed: string[]; indexed: number; total: number };
}
