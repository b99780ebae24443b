import { perTerms, type Terms } from '../../../contract/terms';
import type { Line } from '../../outline/lines';
import { readBox, type Box } from './box';

export interface OptionLine {
  key: string;
  /** Markdown. */
  text: string;
  /** The line says "Option", so it counts as an option even with no question above it. */
  explicit: boolean;
  box: Box | null;
}

const patternsOf = perTerms((terms) => {
  const start = String.raw`^(?:[^\w\s*(（"“\u3040-\ud7af]{1,4} ?)?(\*\*|__|\*|)`;
  const end = String.raw`( ?[(（][^)）]{1,40}[)）])?(?:( ?[:：.)]\1|\1 ?[:：.)]|\1(?= [—–-] |$))(?: [—–-](?= ))?|( ?[:：.)]| [—–-](?= )|—))`;
  return {
    explicit: new RegExp(
      String.raw`${start}(?:(?:${terms.pattern('option')}) ?#?([a-z]|\d\d?)|([a-z])(?:${terms.pattern('optionEnding')}))(?![a-z\d])${end}\s*`,
      'i',
    ),
    lettered: new RegExp(
      String.raw`${start}[(（[]?([a-hx])()()(?:([.:)）\]]{1,2}\1|\1[.:)）]|\1(?= [—–-] ))(?: [—–-](?= ))?|([.:)）\]]| [—–-]))(?: +|(?<=）))`,
      'i',
    ),
  };
});

/** "**Option A:** text", "### Option 1 — text", "- **B.** text", "(c) text". */
export function readOption(line: Line | undefined, terms: Terms): OptionLine | null {
  if (line?.role !== 'text' && line?.role !== 'heading') return null;
  const boxed = line.role === 'text' ? readBox(line.content, line.start + line.contentAt) : null;
  const content = boxed?.text ?? (line.role === 'heading' ? line.content.replace(/^#+ */, '') : line.content);
  const patterns = patternsOf(terms);
  const explicit = patterns.explicit.exec(content);
  const found = explicit ?? patterns.lettered.exec(content);
  if (!found || (boxed && !explicit)) return null;
  const [label, emphasis = '', key, cjkKey, aside = '', closed] = found;
  const rest = content.slice(label.length);
  const text = `${closed === undefined ? emphasis : ''}${rest}${aside}`.trim();
  return {
    key: (key ?? cjkKey ?? '').toUpperCase(),
    text,
    explicit: explicit !== null,
    box: boxed?.box ?? null,
  };
}

/** The key that follows `previous`; with none, the first key of `like`'s series. */
export function nextKey(previous: string | undefined, like: string): string {
  if (previous === undefined) return /\d/.test(like) ? '1' : 'A';
  return /\d/.test(previous) ? String(Number(previous) + 1) : String.fromCharCode(previous.charCodeAt(0) + 1);
}

export function letterAt(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
}
