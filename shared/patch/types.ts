import type { Target } from '../plan/items';
import type { PartOptions } from '../plan/read';
import type { ItemFacts, PlanFacts, TaskState } from '../plan/types';

export interface Splice {
  start: number;
  end: number;
  text: string;
}

export type { Target };

/**
 * One change that an action made, with its offset from the start of the item, so that undo can restore the
 * exact text.
 */
export interface Revert {
  offset: number;
  written: string;
  replaced: string;
}

export const ON_PASSAGE = 'passage';

export const ADDRESS_FIELDS = ['to', 'cc', 'subject'] as const;

export type AddressField = (typeof ADDRESS_FIELDS)[number];

export type Action =
  /** `nextOn` is for a task that stays open when it is ticked: the day that its date moves on to. */
  | { type: 'done' | 'undone'; nextOn?: string }
  | { type: 'undecide' | 'unsent' | 'skip' | 'unskip' }
  /** Removing a task of several lines needs `block`: its lines as the user saw them. */
  | { type: 'remove'; block?: string; movedTo?: string }
  | { type: 'reword'; text: string }
  | { type: 'move'; side: 'above' | 'below'; other: Target }
  /** An empty value takes the field away. */
  | { type: 'address'; field: AddressField; value: string }
  /**
   * `until` is the day to which the task is deferred. Null removes the day, and leaving it out keeps the day.
   */
  | { type: 'set'; state: TaskState; until?: string | null }
  | { type: 'decide'; answer: string }
  | { type: 'sent'; receipt?: { ts: string; permalink: string | null } }
  | { type: 'edit'; body: string }
  /** With `passage`, the note is on those words and on no item, and its id is `ON_PASSAGE`. */
  | ({ type: 'note' | 'unnote'; text: string } & Partial<OnPassage>);

/** Where a note on a passage goes, or stands. */
interface OnPassage {
  passage: string;
  sectionId: string;
  /** The last words on screen up to the passage's end. They tell which one is meant, where it occurs more than once. */
  upTo: string;
  /** Of several notes with the same words, the one nearest to this line is taken away. */
  line: number;
  /** How many notes have these words, this one included. The patcher fills it in. */
  copies: number;
}

export type ItemIntent = Action & Target & { reverts?: Revert[] };

export type RemoveIntent = ItemIntent & { type: 'remove' };

export type Beside = Target & { side: 'above' | 'below' | 'inside' };

/** Without a section, the task joins the plan's main list, or a new Tasks section. */
export interface AddIntent {
  type: 'add';
  text: string;
  /** Lines of Markdown to stand under it, such as subtasks. The indentation that they share is dropped. */
  details?: string[];
  sectionId?: string;
  /** Makes it a subtask. */
  parent?: Target;
  /** For a task that is moved or put back: its lines as they were, state and all. `text` is then its `markdown`. */
  block?: string;
  /** Where a restored task stood: by exact offsets from the start of the file, and by its neighbours. */
  reverts?: Revert[];
  beside?: Beside[];
  /** The revs of the items that were nested in the task. */
  within?: string[];
}

export type Intent = ItemIntent | AddIntent;

export interface PatchOptions extends PartOptions {
  /** ISO time for the mark, which shows it in the local zone. */
  at: string;
  /**
   * Whether the file's encoding can hold a text. If not, a mark uses its plain form, and the user's words are
   * refused.
   */
  canEncode?: (text: string) => boolean;
}

export interface Patched {
  ok: true;
  /** Empty when the item was already as asked. */
  splices: Splice[];
  text: string;
  plan: PlanFacts;
  /** The intent as it was carried out, which is what the journal keeps. */
  intent: Intent;
  /** The item as it is now known; for `remove`, as it was. */
  target: Required<Target>;
  /** That item's facts. Left out for a note on a passage. */
  item?: ItemFacts;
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
