import type { Target } from '../plan/items';
import type { PlanFacts, ReadOptions, TaskState } from '../plan/types';

export interface Splice {
  start: number;
  end: number;
  text: string;
}

export type { Target };

/** One change of an earlier action, placed from the start of its item, for putting the exact text back. */
export interface Revert {
  offset: number;
  written: string;
  replaced: string;
}

export type Action =
  | { type: 'done' | 'undone' | 'undecide' | 'unsent' | 'skip' | 'unskip' | 'remove' }
  | { type: 'set'; state: TaskState }
  | { type: 'decide'; answer: string }
  | { type: 'sent'; receipt?: { ts: string; permalink: string | null } }
  | { type: 'edit'; body: string }
  | { type: 'note' | 'unnote'; text: string };

export type ItemIntent = Action & Target & { reverts?: Revert[] };

/** Without a section, the task joins the plan's main list, or a new Tasks section. */
export interface AddIntent {
  type: 'add';
  text: string;
  /** Lines of Markdown to stand under it, such as subtasks. The indentation that they share is dropped. */
  details?: string[];
  sectionId?: string;
}

export type Intent = ItemIntent | AddIntent;

export interface PatchOptions extends ReadOptions {
  /** ISO time for the mark, which shows it in the local zone. */
  at: string;
  /** Whether the file's encoding can hold a text. Marks fall back to plain ones; the user's words are refused. */
  canEncode?: (text: string) => boolean;
}

export interface Patched {
  ok: true;
  /** Empty when the item was already as asked. */
  splices: Splice[];
  text: string;
  plan: PlanFacts;
  /** The item as it is now known; for `remove`, as it was. */
  target: Required<Target>;
  /** Names the action for people: `Ticked "Call the bank"`. */
  label: string;
  /** Takes the action back, to the byte, also after other lines have changed. */
  inverse: Intent;
}

export interface Refusal {
  ok: false;
  reason: 'gone' | 'ambiguous' | 'changed' | 'encoding' | 'unsafe' | 'invalid';
  message: string;
}
