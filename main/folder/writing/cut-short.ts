const ENDING_BYTES = 48;

/** A file that looks half written is accepted as whole once it has stayed so for this long. */
export const CUT_SHORT_MS = 1_500;

/** A version's length and last bytes, by which a later rewrite can be seen to have reached its end. */
export interface FileEnding {
  length: number;
  last: Buffer;
}

export function endingOf(bytes: Buffer): FileEnding {
  return { length: bytes.length, last: Buffer.from(bytes.subarray(-ENDING_BYTES)) };
}

/** In UTF-16 a line end is two bytes. */
export const endsMidLine = (bytes: Buffer): boolean => !bytes.subarray(-2).includes('\n');

/**
 * Whether a rewrite seems unfinished: it is shorter or stops mid-line, and lacks the earlier version's
 * ending.
 */
export function looksCutShort(bytes: Buffer, earlier: FileEnding): boolean {
  return (bytes.length < earlier.length || endsMidLine(bytes)) && !bytes.includes(earlier.last);
}
