import type { PlanSummary, SearchHit, SearchResults } from './archive';
import type { InboxRow } from './items';
import type { AppState } from './shell';

/** What a folder has in the Inbox. */
export interface FolderCount {
  /** Its rows that need the user by today: those of the groups `blocked`, `today` and `earlier`. */
  count: number;
  /** False while some of its files have yet to be read, so that more rows may come. */
  isRead: boolean;
}

/** A plan that may hold something for the user, and has no row for it. */
export interface Unlisted extends Pick<PlanSummary, 'path' | 'maybes' | 'problem'> {
  folder: string;
}

/** What an Inbox must know before it says that nothing needs the user. */
export interface Coverage {
  /** The roots of the folders whose files have all been read. */
  read: string[];
  /** The newest plans that have maybes, and the recent ones that could not be read. */
  unlisted: Unlisted[];
}

export interface FoundInFolder extends SearchHit {
  folder: string;
}

export interface PlanOfFolder extends PlanSummary {
  folder: string;
}

/** Questions to all the followed folders at once. `folder` in an answer is a `root` of `AppState.folders`. */
export interface AcrossFolderCalls {
  /** It answers from what has been read so far, and `items.changed` follows as more is. */
  'items.inbox'(request: { today: string; withDismissed?: boolean }): InboxRow[];
  'folders.coverage'(request: { today: string }): Coverage;
  /** By root. */
  'folders.counts'(request: { today: string }): Record<string, FolderCount>;
  /** The newest plans of each folder but the open one, whose whole listing a window has. */
  'folders.otherPlans'(request: null): PlanOfFolder[];
  'folders.search'(request: { query: string }): Omit<SearchResults, 'hits'> & { hits: FoundInFolder[] };
}

export interface FolderCalls {
  /** Any call that the open folder takes, made to another followed folder. The answer is that call's. */
  'folder.call'(request: { folder: string; name: string; request: unknown }): unknown;
  /** Desktop only, as is `folders.remove`. The open folder stays open, if there is one. */
  'folders.add'(request: { root: string }): AppState;
  /** No file of the folder is touched, and its history is kept. */
  'folders.remove'(request: { root: string }): AppState;
}

export interface FolderEvents {
  /** An event of a followed folder that is not the open one. */
  'folder.event': { folder: string; name: string; payload: unknown };
}
