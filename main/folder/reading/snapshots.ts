import type { Contract } from '../../../shared/contract/types';
import { messageOf } from '../../../shared/errors';
import type { Parser, PlanWithMessages } from '../../parser/types';
import { digest } from '../../disk/digest';
import { withEncodingWarning } from '../../disk/encoding';
import { decodeSource, readableText, type SizedBytes } from '../../disk/source';

const CACHED = 12;

/** One version of one file, as read. */
export interface Snapshot {
  version: string;
  text: string;
  /** Null when the file cannot be read as a plan. `problem` then says why. */
  reading: PlanWithMessages | null;
  problem: string | null;
}

export interface Snapshots {
  of(path: string, source: SizedBytes): Promise<Snapshot>;
  recent(path: string, version: string): Promise<Snapshot> | undefined;
  clear(): void;
}

export function versionOf({ bytes, stats }: SizedBytes): string {
  return stats.size > bytes.length ? `${digest(bytes)}+${stats.size}` : digest(bytes);
}

/**
 * Caches the last few snapshots. Failures are cached too, so a file that hit the time limit is not parsed
 * again.
 */
export function createSnapshots(parser: Parser, contract: () => Contract): Snapshots {
  const cache = new Map<string, Promise<Snapshot>>();
  const keyOf = (path: string, version: string): string => `${version} ${path}`;

  function keep(key: string, snapshot: Promise<Snapshot>): Promise<Snapshot> {
    cache.delete(key);
    cache.set(key, snapshot);
    for (const old of [...cache.keys()].slice(0, -CACHED)) cache.delete(old);
    return snapshot;
  }

  async function take(path: string, source: SizedBytes, version: string): Promise<Snapshot> {
    try {
      const { text, encoding } = decodeSource(source, path);
      const { plan, messages } = await parser.run('read', text, { path, contract: contract() });
      return {
        version,
        text,
        reading: { plan: withEncodingWarning(plan, encoding), messages },
        problem: null,
      };
    } catch (error) {
      return { version, text: readableText(source), reading: null, problem: messageOf(error) };
    }
  }

  return {
    of(path, source) {
      const version = versionOf(source);
      const key = keyOf(path, version);
      return keep(key, cache.get(key) ?? take(path, source, version));
    },
    recent: (path, version) => cache.get(keyOf(path, version)),
    clear: () => cache.clear(),
  };
}
