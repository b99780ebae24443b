import type { PlanFile } from './plans';

export interface PlanSummary extends PlanFile {
  /** Until the file is indexed, `date` comes from its name alone and these are null. */
  title: string | null;
  open: { decisions: number; tasks: number; drafts: number } | null;
  problem: string | null;
}

export interface ArchiveListing {
  /** Newest first; undated files last. */
  plans: PlanSummary[];
  indexed: number;
}

export interface ArchiveCalls {
  'archive.list'(request: null): ArchiveListing;
}

export interface ArchiveEvents {
  /** The listing has changed, or indexing has moved on. */
  'archive.changed': { indexed: number; total: number };
}
