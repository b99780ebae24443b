import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Opening } from '../../shared/workspace/opening';
import { digest as hashOf } from '../disk/digest';
import { writeDurably } from '../store/files';
import type { Digest } from './digest';

const VERSION = 1;
const LINE_END = Buffer.from('\n');

export interface Cached {
  /** The hash of the content that the digest was made from. */
  hash: string;
  /** The file's `stamp` when it had that content. */
  stamp: string | null;
  opening: Opening | null;
  digest: Digest;
  /** For a file that was parsed: the name of its journal's directory, and the journal's stamp at the time. */
  journal?: { name: string; stamp: string };
  /** See `ItemFile`. */
  existedAt?: number;
  /** The file was a note when it was read, so its digest holds its items at most. */
  isSkimmed?: true;
  /** The day on which it could not be read. */
  failedOn?: string;
}

/** By path. */
export type CachedDigests = Map<string, Cached>;

/**
 * The index on disk: a header line, a line of digests, and a line of items for each digest. It is only a
 * cache, so a damaged one is no error: the plans are read again.
 */
export class DigestCache {
  private readonly file: string;
  private isOurs = true;

  /** Digests that were saved under another `key` are not loaded. */
  constructor(
    private readonly directory: string,
    private readonly key: string,
  ) {
    this.file = join(directory, `index-v${VERSION}.jsonl`);
  }

  load(): CachedDigests {
    try {
      const bytes = readFileSync(this.file);
      const headerEnd = bytes.indexOf('\n');
      const { version, key, checksum } = JSON.parse(bytes.toString('utf8', 0, headerEnd));
      const body = bytes.subarray(headerEnd + 1);
      this.isOurs = version === VERSION || typeof version !== 'number';
      const isSound = version === VERSION && key === this.key && checksum === hashOf(body);
      return isSound ? decode(body) : new Map();
    } catch {
      return new Map();
    }
  }

  async save(digests: CachedDigests): Promise<void> {
    if (!this.isOurs) return;
    const body = encode(digests);
    const header = JSON.stringify({ version: VERSION, key: this.key, checksum: hashOf(body) });
    await writeDurably(this.file, Buffer.concat([Buffer.from(header), LINE_END, body])).catch(() => {});
  }
}

/** JSON that is all ASCII needs no decoding. */
const asAscii = (json: string): string =>
  json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

function encode(digests: CachedDigests): Buffer {
  const entries = [...digests].map(([path, cached]) => [
    path,
    { ...cached, digest: { ...cached.digest, items: null } },
  ]);
  const lines = [
    Buffer.from(asAscii(JSON.stringify(entries))),
    ...[...digests.values()].map(({ digest }) => digest.items),
  ];
  return Buffer.concat(lines.flatMap((line) => [line, LINE_END]));
}

function decode(body: Buffer): CachedDigests {
  let end = -1;
  const nextLine = (): Buffer => body.subarray(end + 1, (end = body.indexOf(LINE_END, end + 1)));
  const digests: CachedDigests = new Map(JSON.parse(nextLine().toString('latin1')));
  for (const { digest } of digests.values()) digest.items = nextLine();
  return digests;
}
