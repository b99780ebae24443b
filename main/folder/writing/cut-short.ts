const ENDING_BYTES = 48;

/** How long a file that looks cut short must stay so before it is taken for whole. */
export const CUT_SHORT_MS = 1_500;

/** Enough of a version to tell later whether a rewrite of it has reached its end. */
export interface Ending {
  length: number;
  last: Buffer;
}

export function endingOf(bytes: Buffer): Ending {
  return { length: bytes.length, last: Buffer.from(bytes.subarray(-ENDING_BYTES)) };
}

/** In UTF-16 a line end is two bytes. */
export const endsMidLine = (bytes: Buffer): boolean => !bytes.subarray(-2).includes('\n');

/** A writer that is stopped half way has not yet written the old ending. One that is done has seldom removed it. */
export function looksCutShort(bytes: Buffer, earlier: Ending): boolean {
  return (bytes.length < earlier.length || endsMidLine(bytes)) && !bytes.includes(earlier.last);
}
