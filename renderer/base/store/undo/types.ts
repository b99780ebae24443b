/** One thing that the user did. When `undo` or `redo` throws a refusal, the step is given up. */
export interface Step {
  /** In the past tense, and naming its object: `Ticked "Call the bank"`. */
  label: string;
  /** What the first toast says, when that is more than the label. */
  message?: string;
  /** The plan that it changed, which is named when it is not on screen. */
  path?: string;
  /** The folder that was open when it was made. `recordStep` notes it. */
  madeIn?: string;
  /** It can be reversed whichever folder is open. */
  needsNoFolder?: boolean;
  /** The plan's journal has it too, so it outlives the window. */
  isJournalled?: boolean;
  /** The steps that it is made of, when those may be in several plans. */
  parts?: Step[];
  undo(): Promise<unknown> | void;
  redo(): Promise<unknown> | void;
}
