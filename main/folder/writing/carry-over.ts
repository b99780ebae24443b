import { decode, encode } from '../../disk/encoding';
import { startsWith } from './swap';

/** How much of the end of a file to look for, to find that place again after other changes. */
const SEAM_LENGTHS = [Infinity, 256, 48, 20];

/**
 * Merges a late write to a displaced file into the plan. The displaced file went from `seen` to `late`. We
 * had replaced `seen` with `written`, and the plan now holds `current`.
 */
export async function carryOver(
  seen: Buffer,
  late: Buffer,
  written: Buffer,
  current: Buffer,
): Promise<Buffer> {
  const seam = startsWith(late, seen) ? endOf(written, current) : null;
  if (seam !== null) {
    const [appended, since] = [late.subarray(seen.length), current.subarray(seam)];
    return startsWith(since, appended)
      ? current
      : Buffer.concat([current.subarray(0, seam), appended, since]);
  }
  // The agent's rewrite stands, and the journal reports the click that it dropped.
  if (current.equals(written)) return late;
  const { mergeLines } = await import('./merge');
  const { text, encoding } = decode(current);
  return encode(mergeLines(decode(seen).text, text, decode(late).text), encoding);
}

/** Whether `current` has none of the lines that `late` added to `seen`. */
export function lacksAdditions(seen: Buffer, late: Buffer, current: Buffer): boolean {
  const linesOf = (bytes: Buffer): string[] => bytes.toString('latin1').split('\n');
  const [old, present] = [new Set(linesOf(seen)), current.toString('latin1')];
  const added = linesOf(late).filter((line) => !old.has(line) && /[^\s\0]/.test(line));
  return added.length > 0 && !added.some((line) => present.includes(line));
}

function endOf(written: Buffer, current: Buffer): number | null {
  for (const length of SEAM_LENGTHS) {
    const end = written.subarray(Math.max(0, written.length - length));
    const at = current.lastIndexOf(end);
    if (at >= 0) return at + end.length;
  }
  return null;
}
