import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canEncode, decode, encode } from './encoding';

const TEXT = '# Plan\r\n- [ ] Café — 5 € tip\n';
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const windows = Buffer.from('# Plan\r\n- [ ] Caf\xe9 \x97 5 \x80 tip\n', 'latin1');

test.each([
  ['UTF-8', false, Buffer.from(TEXT)],
  ['UTF-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', false, Buffer.from(TEXT, 'utf16le')],
  ['UTF-16LE', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', false, utf16be(TEXT)],
  ['UTF-16BE', true, utf16be(`\ufeff${TEXT}`)],
  ['Windows-1252', false, windows],
])('reads %s (BOM: %s) and writes it back', (charset, bom, bytes) => {
  const { text, encoding } = decode(bytes);
  expect(text).toBe(TEXT);
  expect(encoding).toMatchObject({ charset, bom });
  expect(encode(text, encoding)).toEqual(bytes);
});

test('knows UTF-16 without a BOM in a text that is nearly all Japanese', () => {
  const text = `# 今日の予定\n\n${'一番上の資料を確認してから、午後の会議までに担当者へ連絡する。'.repeat(4)}\n`;
  expect(decode(Buffer.from(text, 'utf16le')).text).toBe(text);
  expect(decode(utf16be(text)).text).toBe(text);
});

test('a stray byte neither turns UTF-8 into another encoding nor is lost', () => {
  const bytes = Buffer.concat([
    Buffer.from('✅ Zoë 🂀 '),
    Buffer.of(0xe9, 0x20, 0xed, 0xa0, 0x80),
    Buffer.from(' end'),
  ]);
  const { text, encoding } = decode(bytes);
  expect(text.toWellFormed()).toBe('✅ Zoë 🂀 \ufffd \ufffd\ufffd\ufffd end');
  expect(encoding.doubt).toMatchObject({ line: 1 });
  expect(encode(text, encoding)).toEqual(bytes);
});

test('any bytes that read as text are written back as they were', () => {
  const piece = fc.oneof(
    fc.uint8Array({ min: 32, maxLength: 4 }),
    fc.string({ unit: 'grapheme' }).map((text) => Buffer.from(text)),
  );
  const start = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  fc.assert(
    fc.property(start, fc.array(piece), (bom, pieces) => {
      const bytes = Buffer.concat([Buffer.from(bom), ...pieces]);
      const { text, encoding } = decode(bytes);
      expect(encode(text, encoding)).toEqual(bytes);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test('another code page gets a warning, and nothing but ASCII is added to it', () => {
  const { encoding } = decode(Buffer.from('# Plan\n\xcf\xeb\xe0\xed\n', 'latin1'));
  expect(encoding.doubt).toMatchObject({ line: 2, message: expect.stringContaining('code page') });
  expect([canEncode('-', encoding), canEncode('—', encoding)]).toEqual([true, false]);
  expect(
    decode(Buffer.from('Decis\xf5es \x97\x97\x97\x97 \x93\xc9 a\xe7\xe3o\x94', 'latin1')).encoding.doubt,
  ).toBeNull();
});

test('refuses a character that Windows-1252 cannot hold', () => {
  const { encoding } = decode(windows);
  expect([canEncode('— €', encoding), canEncode('✅', encoding)]).toEqual([true, false]);
  expect(() => encode('Done ✅', encoding, 'a.md')).toThrow(
    'a.md is in Windows-1252, which cannot hold "✅"',
  );
});

test.each([
  ['binary', Buffer.from('89504e470d0a1a0a0000000d49484452000001000000010008060000', 'hex')],
  ['binary', Buffer.alloc(100)],
  ['UTF-32', Buffer.from('fffe00002300000020000000', 'hex')],
])('names a %s file', (kind, bytes) => {
  expect(() => decode(bytes, 'a.md')).toThrow(`a.md is a ${kind} file`);
});

test.each(['# A plan with a hole\n\0\0\0\0 and then some more words\n', '\x1b[1m- a\x1b[0m\n'.repeat(20)])(
  '%j is text, and is written back as it was',
  (text) => {
    const decoded = decode(Buffer.from(text));
    expect([decoded.text, encode(decoded.text, decoded.encoding).toString()]).toEqual([text, text]);
  },
);
