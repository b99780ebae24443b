import type { ReplyEffect } from '../second-reader/types';

/** A reader as it is shown before the user turns it on. */
export interface ReaderOffer {
  /** The name of a preset, `ollama:MODEL`, or the user's own command line. */
  choice: string;
  label: string;
  /** Finishes the sentence "The plan's text ...". */
  destination: string;
  command: string;
}

export interface ReaderChoice {
  /** Null while the second reader is off. */
  choice: string | null;
  /** New plans are read without being asked. */
  isAutomatic: boolean;
}

export type RunState =
  | { state: 'running' | 'cancelled' }
  | { state: 'failed'; message: string }
  /** `change` is for `secondReader.revert`. `isStale`: the plan changed while it was read. */
  | { state: 'done'; summary: string; outcome: ReplyEffect; change: string; isStale: boolean };

/** One reading of one plan. */
export type ReaderRun = RunState &
  Pick<ReaderOffer, 'label' | 'destination'> & { path: string; startedAt: number; isAutomatic: boolean };

export interface SecondReaderCalls {
  'secondReader.settings'(request: null): ReaderChoice & { offers: ReaderOffer[] };
  /** Refuses a command line that was not saved with `plandeck reread --save`, and so does `choose`. */
  'secondReader.describe'(request: { choice: string }): ReaderOffer;
  'secondReader.choose'(request: ReaderChoice): null;
  /** Returns at once. Events tell how it goes. */
  'secondReader.start'(request: { path: string }): null;
  'secondReader.cancel'(request: { path: string }): null;
  'secondReader.running'(request: null): ReaderRun[];
  /** `change` is null when the plan had no second reading. */
  'secondReader.forget'(request: { path: string }): { label: string; change: string | null };
  /** Takes a reading or its forgetting back. Reverting it again redoes it. */
  'secondReader.revert'(request: { change: string }): null;
}

export interface SecondReaderEvents {
  'secondReader.run': ReaderRun;
}
