import type { MessageForms } from '../message/types';
import type { PlacedDraft } from '../message/twins';
import type { Wording } from '../message/wording';
import type { Intent, Target } from '../patch/types';
import type { Decision, Draft, Plan } from '../plan/types';

/** A file in the open folder. Every `path` is relative to that folder, with forward slashes. */
export interface PlanFile {
  path: string;
  /** From the name and folders alone. */
  date: string | null;
  size: number;
  modified: number;
  /** For a Dropbox or Syncthing conflict copy, the file it is a copy of. */
  conflictOf: string | null;
}

/** An action of the user's that a rewrite dropped. */
export interface LostAction {
  id: string;
  label: string;
  at: string;
  /** False when its item is gone, so that it can only be read and dismissed. */
  restorable: boolean;
  /** What the user typed, if anything, so that it can be copied even then. */
  words: string | null;
}

/** An option that the user chose, and that the agent has since reworded, moved or removed under the same mark. */
export interface EarlierChoice {
  at: string;
  key: string;
  /** Null when the journal does not have it. */
  text: string | null;
  details: string;
  /** The key that the same option has now, if it is still on offer. */
  nowKey: string | null;
}

/** A decision with the journal applied. With `earlier` it is open again, whatever its mark says. */
export type KnownDecision<Of = Decision> = Of & { earlier?: EarlierChoice };

/** A draft with the journal applied. It has `sentAs` when it was changed after it was sent. */
export type KnownDraft<Of = Draft> = Of & { sentAs?: Wording };

export interface PlanDocument {
  path: string;
  /** Changes when, and only when, the content does. */
  version: string;
  text: string;
  /** Null when the file is past a limit or binary; `problem` says which, and `text` is shown read-only. */
  plan: Plan | null;
  problem: string | null;
  /** By draft id. */
  messages: Record<string, MessageForms>;
  lost: LostAction[];
  /** Items and sections that are new or changed since the user last looked, by id. */
  fresh: Record<string, 'new' | 'changed'>;
  /** Set when the journal cannot be read or written, so that actions are not protected. */
  notice?: string;
}

/** A plan as it once was. */
export interface PlanVersion {
  id: string;
  /** In milliseconds. */
  time: number;
  /** Equal to a PlanDocument's when the content is. */
  version: string;
  size: number;
  /** Who made this version: another program, a run of the user's actions, or a restore or fix. */
  by: 'outside' | 'actions' | 'replaced';
}

/** The text that the user last saw, with their own later actions applied. */
export interface LastLook {
  /** In milliseconds. */
  time: number;
  text: string;
}

export interface ActionResult {
  document: PlanDocument;
  label: string;
  itemId: string;
  /** Its entry in the journal, for undo. Null when there is nothing to take back. */
  entry: string | null;
}

/** Moves `task` from the plan at `path` to the plan `to`. */
export interface TransferRequest {
  path: string;
  task: Target;
  to: string;
  /** The text that `to` starts with if it does not exist yet. Without it, its name is its title. */
  opening?: string;
}

export type Direction = 'undo' | 'redo';

/** An entry of a plan's journal that can be undone, or redone. */
export interface ReversibleAction {
  path: string;
  entry: string;
  label: string;
}

export type SentDraft = Omit<PlacedDraft, 'day'>;

export interface PlanCalls {
  'plan.read'(request: { path: string }): PlanDocument;
  'plan.act'(request: { path: string; intent: Intent }): ActionResult;
  /** One action, with one undo from either plan. The result has the plan that the task left. */
  'plan.transfer'(request: TransferRequest): ActionResult;
  /** Reverses `entry`, or else the plan's last. Null when there is nothing to undo or redo. */
  'plan.undo'(request: { path: string; entry?: string }): ActionResult | null;
  'plan.redo'(request: { path: string; entry?: string }): ActionResult | null;
  /** In one plan or in all, from a time in milliseconds. The next to reverse comes last. */
  'plan.reversible'(request: { direction: Direction; since: number; path?: string }): ReversibleAction[];
  /** The user has looked at this version, so nothing in it is fresh next time. */
  'plan.markSeen'(request: { path: string; version: string }): null;
  /** The latest text that the user saw before another program changed the plan. */
  'plan.lastLook'(request: { path: string }): LastLook | null;
  /** By the ids of `PlanDocument.lost`. */
  'lost.restore'(request: { path: string; ids: string[] }): PlanDocument;
  'lost.dismiss'(request: { path: string; ids: string[] }): PlanDocument;
  /** Newest first. */
  'history.list'(request: { path: string }): PlanVersion[];
  'history.text'(request: { path: string; id: string }): string;
  /** Refused unless the file is still at `version`, or has been deleted. */
  'history.restore'(request: { path: string; id: string; version: string }): PlanDocument;
  /** The drafts that the user marked sent in these plans, whatever the agent has made of them since. */
  'plan.sentDrafts'(request: { paths: string[] }): SentDraft[];
  'folder.rescan'(request: null): null;
}

export interface PlanEvents {
  /** Sent for plans that were read with `plan.read`. */
  'plan.changed': PlanDocument;
  'plan.removed': { path: string };
}
