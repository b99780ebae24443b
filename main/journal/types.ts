import type { Likeness } from '../../shared/matching/likeness';
import type { Wording } from '../../shared/message/wording';
import type { Item } from '../../shared/plan/types';
import type { Intent, Target } from '../../shared/patch/types';

/** The option that the user chose, as they saw it, with its question and the mark's status text. */
export interface Choice {
  question: string;
  status: string | null;
  key: string;
  text: string;
  details: string;
}

/** What a mark stood for when it was made. The agent can change the words under it. */
export interface Meaning {
  chosen?: Choice;
  sent?: { wording: Wording; likeness: Likeness };
}

/** Enough of an item to name it to an agent without reading its plan. */
export interface About {
  type: Item['type'];
  text: string;
  to?: string;
  /** The line count of a task with several lines. It tells apart two tasks with the same words. */
  lines?: number;
}

/** The user put an earlier version in the plan's place. `version` is the ISO time of that version. */
interface Restoration extends Target {
  type: 'restore';
  version: string;
}

export type Deed = Intent | Restoration;

/** One thing that the user did to a plan. */
export interface JournalEntry extends Meaning {
  id: string;
  /** `restore` is a restore from History, or its side effect on one item. */
  origin: 'act' | 'undo' | 'redo' | 'restore';
  /** The time in its mark, which `--at` can set. */
  at: string;
  /** When it was really done, in milliseconds. */
  recorded: number;
  label: string;
  /** The plan's real path at the time, and the item. 0.1.0 recorded neither. */
  file?: string;
  about?: About;
  /**
   * Similar items in the same plan, which must not be mistaken for this one after a rewrite changes the ids.
   */
  lookalikes?: About[];
  /**
   * A move between plans is one entry, filed under one id in both journals: as a removal in one and an addition in the
   * other. `other` is the other plan's path. `opening` is the text with which the move made this plan.
   */
  transfer?: { other: string; opening?: string };
  /** For an undo: the label of the action that it took back. */
  undid?: string;
  intent: Deed;
  /** The item as the action left it. */
  target: Required<Target>;
  /** Null when the file was already as asked. */
  inverse: Intent | null;
  /** What the mark that it replaced stood for. */
  replaced?: Meaning;
  /** The entry has been undone or redone, or no longer can be. */
  spent?: true;
  /** The user has dismissed the notice that a rewrite dropped this action. */
  dismissed?: true;
  /** The action is no longer in force, although no later entry supersedes it. */
  withdrawn?: true;
}

export const FLAGS = ['spent', 'dismissed', 'withdrawn'] as const;

/** Sets a flag on earlier entries. */
export interface Flag {
  flag: (typeof FLAGS)[number];
  ids: string[];
}
