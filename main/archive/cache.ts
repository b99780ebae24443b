import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAtomic } from '../folder/atomic';
import { digest as hashOf } from '../folder/digest';
import type { Digest } from './digest';

const VERSION = 1;

/** By path. `stamp` names the content that the digest was made from. */
export type CachedDigests = Map<string, { stamp: string; digest: Digest }>;

/**
 * The index on disk: a header line, then the digests. It is only a cache, so whatever is wrong with it
 * costs one more reading of the plans, and is no error.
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

  async load(): Promise<CachedDigests> {
    try {
      const bytes = await readFile(this.file);
      const headerEnd = bytes.indexOf('\n');
      const { version, key, checksum } = JSON.parse(bytes.toString('utf8', 0, headerEnd));
      const body = bytes.subarray(headerEnd + 1);
      this.isOurs = version === VERSION || typeof version !== 'number';
      const isSound = version === VERSION && key === this.key && checksum === hashOf(body);
      return new Map(isSound ? JSON.parse(body.toString()) : []);
    } catch {
      return new Map();
    }
  }

  async save(digests: CachedDigests): Promise<void> {
    if (!this.isOurs) return;
    const body = JSON.stringify([...digests]);
    const header = JSON.stringify({ version: VERSION, key: this.key, checksum: hashOf(body) });
    // The index quotes the plans, so it is for its owner's eyes.
    await mkdir(this.directory, { recursive: true, mode: 0o700 })
      .then(() => writeAtomic(this.file, `${header}\n${body}`))
      .catch(() => {});
  }
}
