import type { Intent, Target } from '../../shared/patch/types';

/** One thing that the user did to a plan. */
export interface Entry {
  id: string;
  origin: 'act' | 'undo' | 'redo';
  /** The time in its mark, which `--at` can set. */
  at: string;
  /** When it was really done, in milliseconds. */
  recorded: number;
  label: string;
  /** For an undo: the label of the action that it took back. */
  undid?: string;
  intent: Intent;
  /** The item as the action left it. */
  target: Required<Target>;
  /** Null when the file was already as asked. */
  inverse: Intent | null;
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
