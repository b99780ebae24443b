import type { Likeness } from '../../shared/matching/likeness';
import type { Wording } from '../../shared/message/wording';
import type { Item } from '../../shared/plan/types';
import type { Intent, Target } from '../../shared/patch/types';

/** An option as the user saw it, with the question and the rest of the mark that name it. */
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
}

/** One thing that the user did to a plan. */
export interface JournalEntry extends Meaning {
  id: string;
  origin: 'act' | 'undo' | 'redo';
  /** The time in its mark, which `--at` can set. */
  at: string;
  /** When it was really done, in milliseconds. */
  recorded: number;
  label: string;
  /** The plan's real path at the time, and the item if it is still there. 0.1.0 recorded neither. */
  file?: string;
  about?: About;
  /** For an undo: the label of the action that it took back. */
  undid?: string;
  intent: Intent;
  /** The item as the action left it. */
  target: Required<Target>;
  /** Null when the file was already as asked. */
  inverse: Intent | null;
  /** What the mark that it replaced stood for. */
  replaced?: Meaning;
  /** It has been undone or redone, or can no longer be. */
  spent?: true;
  /** The user knows that it was dropped. */
  dismissed?: true;
}

/** Sets a flag on earlier entries. */
export interface Flag {
  flag: 'spent' | 'dismissed';
  ids: string[];
}
