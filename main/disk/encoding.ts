import { isUtf8 } from 'node:buffer';
import { PlandeckError } from '../../shared/errors';
import type { PlanFacts, Warning } from '../../shared/plan/types';
import { CODECS, STRAY_BYTE } from './codecs';

type Charset = keyof typeof CODECS;

/** What is needed to write a text back in the same bytes. */
export interface Encoding {
  charset: Charset;
  bom: boolean;
  /** The odd byte at the end of a UTF-16 file, as `echo >>` leaves. */
  trailer: number[];
  /** A warning for when the charset is only a guess, and the text may read wrongly. */
  doubt: Warning | null;
}

export interface Decoded {
  /** The text without its BOM. Line ends are kept as they are. */
  text: string;
  encoding: Encoding;
}

const BOM = '\ufeff';
const UNICODE = ['UTF-8', 'UTF-16LE', 'UTF-16BE'] as const;
const DOUBTS: Partial<Record<Charset, { sign: RegExp; message: string }>> = {
  'UTF-8': {
    sign: STRAY_BYTE,
    message: 'Some bytes are not valid UTF-8. They show as \ufffd and stay as they are.',
  },
  'Windows-1252': {
    // Western text has its accents among plain letters; Cyrillic and CJK code pages give runs of them.
    sign: /(?!(.)\1)[^\0-\x7f\xa0]{4}/,
    message:
      'This looks like a code page other than Windows-1252, and may read wrongly. Save the file as UTF-8.',
  },
};

const lineAt = (text: string, offset: number): number => count(text.slice(0, offset), /\r\n?|\n/g) + 1;
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Throws for a file that is not text, and names it as `name`. */
export function decode(content: Uint8Array, name = 'The file'): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const marked = UNICODE.find((charset) => bytes.subarray(0, 3).indexOf(CODECS[charset].encode(BOM)) === 0);
  const charset = marked ?? guessUtf16(bytes) ?? guessSingleByte(bytes);
  const end = charset.startsWith('UTF-16') ? bytes.length - (bytes.length % 2) : bytes.length;
  const text = CODECS[charset].decode(bytes.subarray(0, end)).slice(marked ? 1 : 0);
  if (isBinary(text)) {
    throw new PlandeckError(
      'failed',
      `${name} is ${notText(bytes, text)}. A plan is text in UTF-8, UTF-16 or Windows-1252.`,
    );
  }
  const trailer = [...bytes.subarray(end)];
  return { text, encoding: { charset, bom: marked !== undefined, trailer, doubt: doubtOf(text, charset) } };
}

/** Refuses a text that the encoding cannot hold. */
export function encode(text: string, { charset, bom, trailer }: Encoding, name = 'The file'): Buffer {
  const foreign = CODECS[charset].foreign?.exec(text)?.[0];
  if (foreign) {
    const remedy = 'Leave that character out, or save the file as UTF-8.';
    throw new PlandeckError('refused', `${name} is in ${charset}, which cannot hold "${foreign}". ${remedy}`);
  }
  return Buffer.concat([CODECS[charset].encode(bom ? BOM + text : text), Buffer.from(trailer)]);
}

/** Whether `text` can be written in this encoding. If the code page is only a guess, only ASCII is safe. */
export function canEncode(text: string, { charset, doubt }: Encoding): boolean {
  const foreign = doubt && charset === 'Windows-1252' ? /\P{ASCII}/u : CODECS[charset].foreign;
  return !foreign?.test(text);
}

export function withEncodingWarning<Of extends PlanFacts>(plan: Of, { doubt }: Encoding): Of {
  return doubt ? { ...plan, warnings: [...plan.warnings, doubt].sort((a, b) => a.line - b.line) } : plan;
}

function doubtOf(text: string, charset: Charset): Warning | null {
  const { sign, message } = DOUBTS[charset] ?? {};
  const at = sign ? text.search(sign) : -1;
  return at >= 0 && message ? { line: lineAt(text, at), message } : null;
}

function notText(bytes: Buffer, text: string): string {
  if (/^(fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4))) return 'a UTF-32 file';
  const zero = text.indexOf('\0');
  return zero < 0 ? 'a binary file' : `a binary file, with a NUL byte in line ${lineAt(text, zero)}`;
}

/** In any language, UTF-16 has a zero byte beside each space and line end. */
function guessUtf16(bytes: Buffer): Charset | null {
  if (!bytes.includes(0)) return null;
  const sample = bytes.subarray(0, Math.min(4096, bytes.length - (bytes.length % 2)));
  const ascii = (charset: Charset): number => count(CODECS[charset].decode(sample), /[\n -~]/g);
  const likelier = ascii('UTF-16LE') >= ascii('UTF-16BE') ? 'UTF-16LE' : 'UTF-16BE';
  const enough = Math.max(count(sample.toString('latin1'), /[\n ]/g) / 2, sample.length / 200);
  return ascii(likelier) > enough ? likelier : null;
}

/** Tells damaged UTF-8 from Windows-1252, which hardly ever forms valid UTF-8 sequences by chance. */
function guessSingleByte(bytes: Buffer): Charset {
  if (isUtf8(bytes)) return 'UTF-8';
  const text = CODECS['UTF-8'].decode(bytes);
  const stray = count(text, new RegExp(STRAY_BYTE, 'gu'));
  const valid = count(text, /\P{ASCII}/gu) - stray;
  return valid * 4 >= stray ? 'UTF-8' : 'Windows-1252';
}

function isBinary(text: string): boolean {
  // A terminal's colour codes and a stray NUL are noise in a text, and the reader passes over them.
  const sample = text.slice(0, 4096).replaceAll('\x1b[', '');
  const controls = count(sample, /[^\t-\r -\uffff]/g);
  return controls > Math.max(8, sample.length / 10) || controls * 3 > sample.length;
}
