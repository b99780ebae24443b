import { isUtf8 } from 'node:buffer';
import { PlandeckError } from '../../shared/errors';
import type { Plan } from '../../shared/plan/types';
import { CODECS, STRAY_BYTE } from './codecs';

type Charset = keyof typeof CODECS;

/** All that it takes to write a text back as it was. */
export interface Encoding {
  charset: Charset;
  bom: boolean;
  /** The odd byte at the end of a UTF-16 file, as `echo >>` leaves. */
  trailer: number[];
}

export interface Decoded {
  /** Without its BOM; line ends as they are. */
  text: string;
  encoding: Encoding;
}

const BOM = '\ufeff';
const UNICODE = ['UTF-8', 'UTF-16LE', 'UTF-16BE'] as const;
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Throws for a file that is not text, and names it as `name`. */
export function decode(content: Uint8Array, name = 'The file'): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const marked = UNICODE.find((charset) => bytes.subarray(0, 3).indexOf(CODECS[charset].encode(BOM)) === 0);
  const charset = marked ?? guessUtf16(bytes) ?? guessSingleByte(bytes);
  const end = charset.startsWith('UTF-16') ? bytes.length - (bytes.length % 2) : bytes.length;
  const text = CODECS[charset].decode(bytes.subarray(0, end)).slice(marked ? 1 : 0);
  if (isBinary(text)) {
    const kind = /^(fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4)) ? 'UTF-32' : 'binary';
    throw new PlandeckError(
      'failed',
      `${name} is a ${kind} file. A plan is text in UTF-8, UTF-16 or Windows-1252.`,
    );
  }
  return { text, encoding: { charset, bom: marked !== undefined, trailer: [...bytes.subarray(end)] } };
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

export function canEncode(text: string, { charset }: Encoding): boolean {
  return !CODECS[charset].foreign?.test(text);
}

export function withEncodingWarning(plan: Plan, text: string): Plan {
  const first = text.search(STRAY_BYTE);
  if (first < 0) return plan;
  const line = count(text.slice(0, first), /\r\n?|\n/g) + 1;
  const message = 'Some bytes are not valid UTF-8. They show as \ufffd and stay as they are.';
  return { ...plan, warnings: [...plan.warnings, { line, message }].sort((a, b) => a.line - b.line) };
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

/** Windows-1252 hardly ever forms valid UTF-8 by chance, so a fair share of that means damaged UTF-8. */
function guessSingleByte(bytes: Buffer): Charset {
  if (isUtf8(bytes)) return 'UTF-8';
  const text = CODECS['UTF-8'].decode(bytes);
  const stray = count(text, new RegExp(STRAY_BYTE, 'gu'));
  const valid = count(text, /\P{ASCII}/gu) - stray;
  return valid * 4 >= stray ? 'UTF-8' : 'Windows-1252';
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  return text.includes('\0') || count(sample, /[^\t-\r -\uffff]/g) > Math.max(8, sample.length / 10);
}
