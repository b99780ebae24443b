import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { PlanFile } from '../../../shared/api/plans';
import { digest } from '../../disk/digest';
import { isMissing } from '../../disk/faults';
import { createQueue } from '../../disk/queue';
import { versionOf } from '../reading/snapshots';
import { readSource, type FileBytes } from '../../disk/source';
import type { FolderChange } from '../types';

/** How long a file must stay missing or empty, or cut short, before that is believed. */
const VANISHED_MS = 2_000;
const SHRUNK_MS = 700;
const MAX_SHOWN = 16;

interface Content {
  version: string;
  length: number;
}

/** Turns hints that a file may have changed into the changes that are real and complete. */
export interface Changes {
  /** The paths whose content was shown lately, and so is compared. Others are compared by size and time. */
  shown(): string[];
  noteShown(path: string, source: FileBytes): void;
  noteWritten(path: string, bytes: Buffer): void;
  /** The first listing is taken as it is; each later one is compared with what is known. */
  noteListing(files: PlanFile[]): Promise<void>;
  check(path: string): Promise<void>;
  close(): void;
}

const stampOf = (size: number, modified: number): string => `${size} ${modified}`;
const contentOf = (source: FileBytes): Content => ({
  version: versionOf(source),
  length: source.bytes.length,
});

export function createChanges(root: string, emit: (change: FolderChange) => void): Changes {
  const contents = new Map<string, Content | null>();
  const doubts = new Map<string, { state: string; until: number; timer: NodeJS.Timeout }>();
  const stamps = new Map<string, string>();
  const inTurn = createQueue();
  let hasListing = false;

  function endDoubt(path: string): void {
    clearTimeout(doubts.get(path)?.timer);
    doubts.delete(path);
  }

  /** Whether the file has been in this state for `pause`. If not, another check is scheduled. */
  function hasLasted(path: string, state: string, pause: number): boolean {
    const doubt = doubts.get(path);
    const until = doubt?.state === state ? doubt.until : performance.now() + pause;
    endDoubt(path);
    if (performance.now() >= until) return true;
    doubts.set(path, {
      state,
      until,
      timer: setTimeout(() => void check(path), until - performance.now()).unref(),
    });
    return false;
  }

  async function checkContent(path: string, known: Content | null): Promise<void> {
    const source = await readSource(join(root, path), path);
    const content = contentOf(source);
    if (content.version === known?.version) return endDoubt(path);
    if (!hasLasted(path, content.version, pauseFor(source.bytes, known))) return;
    contents.set(path, content);
    stamps.set(path, stampOf(source.stats.size, source.stats.mtimeMs));
    emit({ type: 'plan', path });
  }

  async function checkStamp(path: string): Promise<void> {
    const { size, mtimeMs } = await stat(join(root, path));
    endDoubt(path);
    if (stamps.get(path) === stampOf(size, mtimeMs)) return;
    stamps.set(path, stampOf(size, mtimeMs));
    emit({ type: 'plan', path });
  }

  function check(path: string): Promise<void> {
    return inTurn(path, async () => {
      const known = contents.get(path);
      try {
        await (known === undefined ? checkStamp(path) : checkContent(path, known));
      } catch (error) {
        const wasThere = Boolean(known) || stamps.has(path);
        if (!isMissing(error) || !wasThere || !hasLasted(path, 'missing', VANISHED_MS)) return;
        if (known) contents.set(path, null);
        stamps.delete(path);
        emit({ type: 'removed', path });
      }
    });
  }

  return {
    check,
    shown: () => [...contents.keys()],
    noteShown(path, source) {
      // Only `check` updates a known version, so that one reader cannot hide a change from the others.
      const known = contents.get(path);
      contents.delete(path);
      contents.set(path, known === undefined ? contentOf(source) : known);
      for (const old of [...contents.keys()].slice(0, -MAX_SHOWN)) contents.delete(old);
    },
    noteWritten(path, bytes) {
      const version = digest(bytes);
      contents.set(path, { version, length: bytes.length });
      emit({ type: 'plan', path, written: version });
    },
    async noteListing(files) {
      const listed = new Map(files.map(({ path, size, modified }) => [path, stampOf(size, modified)]));
      if (!hasListing) listed.forEach((stamp, path) => stamps.set(path, stamp));
      hasListing = true;
      const paths = new Set([...listed.keys(), ...stamps.keys()]);
      await Promise.all([...paths].filter((path) => listed.get(path) !== stamps.get(path)).map(check));
    },
    close: () => [...doubts.keys()].forEach(endDoubt),
  };
}

/** An ordinary save is shown at once. One that looks half written is given time to finish. */
function pauseFor(bytes: Buffer, known: Content | null): number {
  if (bytes.length === 0) return VANISHED_MS;
  if (!known || bytes.length >= known.length) return 0;
  const endsMidLine = !bytes.subarray(-2).includes('\n') && known.length - bytes.length > 200;
  return endsMidLine || bytes.length < known.length * 0.7 ? SHRUNK_MS : 0;
}
