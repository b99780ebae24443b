import type { Range } from './lines';

/** What a terminal or a broken pipe leaves in a file: colour and cursor codes, and NULs. */
// eslint-disable-next-line no-control-regex
const NOISE = /(?:\x1b\[[\d;?]{0,32}[A-Za-z]|\0)+/g;

export interface CleanText {
  text: string;
  /** The same range in the file. Noise at either end of it stays outside. */
  inFile(range: Range): Range;
}

/** A plan is read without its noise, and written with it left where it is. */
export function withoutNoise(file: string): CleanText {
  const runs: { at: number; length: number }[] = [];
  let dropped = 0;
  const text = file.replace(NOISE, ({ length }, at: number) => {
    runs.push({ at: at - dropped, length });
    dropped += length;
    return '';
  });
  const offsetOf = (clean: number): number =>
    runs.reduce((offset, { at, length }) => offset + (at <= clean ? length : 0), clean);
  return {
    text,
    inFile: ({ start, end }) => ({
      start: offsetOf(start),
      end: end > start ? offsetOf(end - 1) + 1 : offsetOf(start),
    }),
  };
}
