import { isUtf8 } from 'node:buffer';

/** `encode(decode(bytes))` gives the same bytes, whatever they are. */
interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
  /** Matches a character that this charset cannot hold. */
  foreign: RegExp | null;
}

/** A byte that is not UTF-8 is read as the lone surrogate U+DC00 + byte, which no valid text holds. */
export const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BASE = 0xdc00;
/** Matches, in bytes read as Latin-1, a possible UTF-8 sequence or else a single high byte. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const utf8: Codec = {
  decode(bytes) {
    if (isUtf8(bytes)) return bytes.toString('utf8');
    return bytes.toString('latin1').replace(HIGH_BYTES, (run) => {
      const sequence = Buffer.from(run, 'latin1');
      if (isUtf8(sequence)) return sequence.toString('utf8');
      return String.fromCharCode(...[...sequence].map((byte) => STRAY_BASE + byte));
    });
  },
  encode(text) {
    const parts = text.split(STRAY_BYTE);
    return Buffer.concat(
      parts.map((part, index) =>
        index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part),
      ),
    );
  },
  foreign: /[\ud800-\udc7f\udd00-\udfff]/u,
};

/** Bytes 0x80 to 0x9F. The five unassigned ones stand for themselves, so that they can be written back. */
const WINDOWS_ROW = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const windows1252: Codec = {
  decode: (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_ROW.charAt(byte.charCodeAt(0) - 0x80)),
  encode: (text) =>
    Buffer.from(
      text.replace(/[\u0100-\uffff]/g, (character) =>
        String.fromCharCode(0x80 + WINDOWS_ROW.indexOf(character)),
      ),
      'latin1',
    ),
  foreign: new RegExp(`[^\\x00-\\x7f\\xa0-\\xff${WINDOWS_ROW}]`, 'u'),
};

export const CODECS = {
  'UTF-8': utf8,
  'UTF-16LE': {
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
    foreign: null,
  },
  'UTF-16BE': {
    decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    foreign: null,
  },
  'Windows-1252': windows1252,
} satisfies Record<string, Codec>;
