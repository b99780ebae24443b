import type {
  ActionResult,
  LastLook,
  Direction,
  PlanDocument,
  PlanFile,
  PlanVersion,
  ReversibleAction,
  TransferRequest,
} from '../../shared/api/plans';
import type { Contract } from '../../shared/contract/types';
import type { Intent } from '../../shared/patch/types';
import type { FileRules } from '../../shared/workspace/globs';
import type { Deed } from '../journal/types';
import type { Parser } from '../parser/types';
import type { Move, Turnover } from './writing/moves';

export type FolderChange =
  /** `written` is the version that this process has just written. */
  | { type: 'plan'; path: string; written?: string }
  | { type: 'removed'; path: string }
  | ({ type: 'moved' } & Move)
  | { type: 'unwatched'; notice: string }
  | { type: 'contract' }
  | { type: 'availability'; problem: string | null };

export interface UserAction {
  at: string;
  path: string;
  itemId: string;
  label: string;
  intent: Deed;
  /** For an answer: the text of the option as it was when the user chose it. */
  option?: string;
}

/** A folder of plans: the only way to its files. Paths are relative to it, and one that leaves it is refused. */
export interface PlanFolder {
  readonly root: string;
  /** This folder's own directory inside the app's data folder. */
  readonly dataDir: string;
  readonly parser: Parser;
  /** From plandeck.json and the user's corrections. One that is broken is left out, and `problem` says why. */
  contract(): { contract: Contract; rules?: FileRules; newPlans?: string; problem: string | null };
  reloadContract(): Promise<void>;
  /**
   * Call this before a correction changes how a plan reads, so that the change is not blamed on the agent.
   */
  acceptReading(path: string, contract: Contract): Promise<void>;
  list(): Promise<PlanFile[]>;
  /** The paths alone, which is much quicker for a large folder. */
  paths(): Promise<string[]>;
  /** The file's real path. */
  resolve(path: string): Promise<string>;
  readText(path: string): Promise<string>;
  /** Has the parser start on a plan that will soon be read, and does not wait for it. */
  prepare(path: string): Promise<void>;
  read(path: string): Promise<PlanDocument>;
  /** The document of a plan that was read lately, or null. It does not count as the user seeing the plan. */
  peek(path: string): Promise<PlanDocument | null>;
  act(path: string, intent: Intent, at?: string): Promise<ActionResult>;
  /** Moves a task to another plan, as one action. The result has the plan that it left. */
  transfer(path: string, request: Omit<TransferRequest, 'path'>): Promise<ActionResult>;
  /** Reverses the journal's `entry`, or else its last. Null when there is nothing to undo or redo. */
  reverse(path: string, direction: Direction, entry?: string): Promise<ActionResult | null>;
  /**
   * The actions that can be reversed since a time in milliseconds, in one plan or in all. The next one comes
   * last.
   */
  reversible(direction: Direction, since: number, path?: string): Promise<ReversibleAction[]>;
  restoreLost(path: string, ids: string[]): Promise<PlanDocument>;
  dismissLost(path: string, ids: string[]): Promise<PlanDocument>;
  /**
   * Records that the user has seen a version. With `isOpening` they have not read it yet, so an earlier look
   * is kept.
   */
  markSeen(path: string, version: string, isOpening?: boolean): Promise<void>;
  lastLook(path: string): Promise<LastLook | null>;
  versions(path: string): Promise<PlanVersion[]>;
  versionText(path: string, id: string): Promise<string>;
  /** Refused unless the file is still at `version`, or has been deleted. */
  restoreVersion(path: string, id: string, version: string): Promise<PlanDocument>;
  /** For a lint fix; `label` names it in a refusal. Refused unless the file is still at `version`. */
  replaceText(path: string, version: string, text: string, label: string): Promise<PlanDocument>;
  actionsSince(time: string): Promise<UserAction[]>;
  /** Tells the listeners of each file that was moved, once its undo and history have followed it. */
  followMoves(turnover: Turnover): Promise<void>;
  onChange(listener: (change: FolderChange) => void): () => void;
  /** Hears of each action, undo and redo once it is in the journal, even of one that left the file as it was. */
  onAction(listener: (path: string) => void): () => void;
  rescan(): Promise<void>;
  setPolling(on: boolean): void;
  close(): Promise<void>;
}

export interface FolderOptions {
  /** The app's data folder. */
  home: string;
  watch?: boolean;
  /** Looks for changes on a timer, where no file events arrive. */
  polling?: boolean;
  /** Parses off this thread. */
  worker?: boolean;
  /** A parser that several folders share. Closing the folder leaves it running. */
  parser?: Parser;
}
