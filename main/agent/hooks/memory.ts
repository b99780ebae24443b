import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../disk/digest';

const FORGOTTEN_AFTER_MS = 90 * 24 * 60 * 60 * 1000;

/**
 * What one hook has told each conversation about one folder. Losing it only means saying something twice, so none of
 * its faults is an error, and it is written without waiting for the disk.
 */
export class Memory<Value> {
  readonly #directory: string;
  readonly #file: string;

  constructor(
    name: string,
    { home, root, conversation }: { home: string; root: string; conversation: string },
  ) {
    // The format's version is in the path.
    this.#directory = join(home, 'folders', digest(root), 'hooks', 'v1', name);
    this.#file = join(this.#directory, `${digest(conversation)}.json`);
  }

  recall(isSound: (value: Value) => boolean): Value | null {
    return quietly(() => {
      const value = JSON.parse(readFileSync(this.#file, 'utf8')) as Value;
      return isSound(value) ? value : null;
    });
  }

  keep(value: Value): void {
    quietly(() => {
      mkdirSync(this.#directory, { recursive: true, mode: 0o700 });
      writeFileSync(`${this.#file}.${process.pid}`, JSON.stringify(value));
      renameSync(`${this.#file}.${process.pid}`, this.#file);
    });
  }

  /** When any conversation was last told. It clears away those that ended long ago. */
  lastKept(): number | null {
    const times = (quietly(() => readdirSync(this.#directory)) ?? []).map((name) => {
      const file = join(this.#directory, name);
      const time = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (Date.now() - time > FORGOTTEN_AFTER_MS) quietly(() => rmSync(file));
      return time;
    });
    return times.length > 0 ? Math.max(...times) : null;
  }
}

function quietly<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch {
    return null;
  }
}
