import type koffi from 'koffi';

export type Koffi = typeof koffi;

/** The system calls that Node lacks. */
export interface Native {
  /**
   * Puts `staged` in the place of `file`, and says where the file that stood there at that instant now is.
   * Null, with nothing changed, where the system or the disk cannot.
   */
  exchange(staged: string, file: string): string | null;
  /** Gives `to` the extended attributes and the access list of `from`. */
  copyAttributes(from: string, to: string): void;
}
