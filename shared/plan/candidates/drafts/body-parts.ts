import { plainOf } from '../../blocks/inline/plain';
import { wordCount } from '../../blocks/inline/text-tests';
import type { Source } from '../../blocks/source';
import { PICTOGRAPH } from '../../outline/fields';
import type { Line, Span } from '../../outline/lines';

/** A paragraph, quote or block of code in or beside a message. Each goes into the message whole, or stays out. */
export interface BodyPart extends Span {
  /** Its lines as they would stand in the message. */
  text: string;
  /** Its opening as plain text, without the quote marks, brackets or emoji that set it off. */
  words: string;
  /** The words before its first colon or dash. Empty when it has none. */
  label: string;
  /** Whether words follow the label, and whether the label is bold. */
  isLabelled: boolean;
  hasBoldLabel: boolean;
  /** It is a quote of its own. */
  isQuoted: boolean;
  /** It is all in italics or brackets. */
  isBracketed: boolean;
  /** It starts with a warning sign, a light bulb or the like. */
  hasSign: boolean;
  isCallout: boolean;
  isCode: boolean;
}

/** A line, and what is left of it inside the message's fence or quote. */
export interface BodyLine {
  line: Line;
  text: string;
}

const QUOTE_MARKS = /^[\s>]*/;
const FENCE = /^[\s>]*(?:```|~~~)/;
const DECORATION = new RegExp(String.raw`^(?:${PICTOGRAPH}|[\s([（【*_])+`);
const NOTE_SIGN = /^[*_]*(?:⚠|💡|📝|🔒|ℹ|❗|🚨|※)/;
const BRACKETED =
  /^(?:([*_])[^*_\s].*[^*_\s]\1|[*_]*(?:\([^()]*\)|（[^（）]*）|\[[^[\]]*\])[*_.]*|<(?:sub|small|em|i)>.*)$/;
const LABEL = /^(N\.B\.(?= )|(?:P\.S\. )?[^:：.!?\n]{1,48}?(?= ?[:：](?!\/)| [—–-] |—|[)\]】] |$))/;
const LONGEST_OPENING = 300;

const wordsOf = (text: string): string =>
  plainOf(text.slice(0, LONGEST_OPENING).replace(QUOTE_MARKS, '')).replace(DECORATION, '');

function labelOf(words: string): string {
  const label = LABEL.exec(words)?.[1] ?? '';
  return wordCount(label) <= 7 ? label : '';
}

const isQuote = ({ text }: BodyLine): boolean => /^\s*>/.test(text);

function passageOf(rows: BodyLine[], isOwnQuote: boolean): BodyPart {
  const [first] = rows as [BodyLine];
  const joined = rows.map(({ text }) => text.replace(QUOTE_MARKS, '').trim()).join(' ');
  const [words, label] = [wordsOf(joined), labelOf(wordsOf(first.text))];
  return {
    from: first.line.index,
    to: first.line.index + rows.length,
    text: rows.map(({ text }) => text).join('\n'),
    words,
    label,
    isLabelled: label !== '' && /^ ?[:：]\s*\S/.test(words.slice(label.length)),
    hasBoldLabel: /^\W{0,4}\*\*[^*]+(?::\*\*|\*\*:)/.test(joined),
    isQuoted: isOwnQuote || isQuote(first),
    isBracketed: BRACKETED.test(joined),
    hasSign: NOTE_SIGN.test(joined),
    isCallout: /^(?:\[![\w-]+\]|!!! \w)/.test(joined),
    isCode: FENCE.test(first.text),
  };
}

/**
 * Whether a line starts a new part with no blank line above it, as a quote, a fence or a label such as "Bcc"
 * does.
 */
function opensPassage({ terms }: Source, row: BodyLine, above: BodyLine): boolean {
  if (isQuote(row) || isQuote(above)) return isQuote(row) !== isQuote(above);
  if (FENCE.test(row.text)) return true;
  if (!/^[^-+:：]{1,40}[:：]/.test(row.text)) return false;
  const label = labelOf(wordsOf(row.text));
  return terms.is(label, 'cc', 'bcc', 'from') || terms.within(label, 'private', 'noteWord');
}

/**
 * Where the part that starts at `rows[start]` ends. Blank lines do not end code, a callout or a bare label.
 */
function passageEnd(source: Source, rows: BodyLine[], start: number): number {
  const first = rows[start] as BodyLine;
  const endWhere = (from: number, test: (row: BodyLine, i: number) => boolean): number => {
    let end = from;
    while (end < rows.length && !test(rows[end] as BodyLine, end)) end += 1;
    return end;
  };
  if (FENCE.test(first.text))
    return Math.min(rows.length, endWhere(start + 1, ({ text }) => FENCE.test(text)) + 1);
  if (first.text.startsWith('[!') && first.line.quote > 0)
    return endWhere(start + 1, ({ line }) => line.quote === 0);
  const isBareLabel =
    /[:：][*_]*$/.test(first.text) && source.terms.within(first.text, 'private', 'noteWord');
  const from = isBareLabel ? endWhere(start + 1, ({ text }) => text.trim() !== '') : start;
  return endWhere(
    Math.min(rows.length, from + 1),
    (row, i) => row.text.trim() === '' || opensPassage(source, row, rows[i - 1] as BodyLine),
  );
}

/** Splits consecutive lines into body parts. */
export function bodyPartsOf(source: Source, rows: BodyLine[]): BodyPart[] {
  const passages: BodyPart[] = [];
  // A message may be several quotes, with bare blank lines between them.
  const isSeveralQuotes = rows.some(({ line }) => line.quote === 0 && line.role === 'blank');
  const isEdgeOfQuote = (row: BodyLine | undefined): boolean => !row || row.line.quote === 0;
  for (let start = 0; start < rows.length;) {
    const { line, text } = rows[start] as BodyLine;
    const end = text.trim() === '' ? start + 1 : passageEnd(source, rows, start);
    const isOwnQuote =
      isSeveralQuotes && line.quote > 0 && isEdgeOfQuote(rows[start - 1]) && isEdgeOfQuote(rows[end]);
    if (text.trim() !== '') passages.push(passageOf(rows.slice(start, end), isOwnQuote));
    start = end;
  }
  return passages;
}

/** Some whole lines of the file, as one body part. */
export function bodyPartOn({ lines }: Source, { from, to }: Span): BodyPart {
  return passageOf(
    lines.slice(from, to).map((line) => ({ line, text: line.raw })),
    false,
  );
}
