import type koffi from 'koffi';

export type Koffi = typeof koffi;

/** The system calls that Node lacks. */
export interface Native {
  /**
   * Replaces `file` with `staged`, and returns the path at which the replaced file now is. Returns null, and
   * changes nothing, where the system or the disk cannot do that.
   */
  exchange(staged: string, file: string): string | null;
  /** Gives `to` the extended attributes and the access list of `from`. */
  copyAttributes(from: string, to: string): void;
}
