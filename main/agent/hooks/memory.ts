import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../disk/digest';
import { changeStore } from '../../store/change';
import { folderDirOf } from '../../store/folder-dir';
import { readStore } from '../../store/read';
import type { Store } from '../../store/types';

const FORGOTTEN_AFTER_MS = 90 * 24 * 60 * 60 * 1000;

/** What one hook has told each conversation about one folder. Losing it only means saying something twice. */
export class Memory<Value> {
  readonly #home: string;
  readonly #directory: string;
  readonly #store: Store<{ told: Value | null }>;

  constructor(
    name: string,
    { home, root, conversation }: { home: string; root: string; conversation: string },
    isSound: (value: Value) => boolean,
  ) {
    this.#home = home;
    this.#directory = join(folderDirOf(home, root), 'hooks', 'v1', name);
    this.#store = {
      file: join(this.#directory, `${digest(conversation)}.json`),
      format: {
        holds: "Plandeck's notes of what it told this conversation",
        version: 1,
        empty: { told: null },
        worth: 'minor',
        // The first release with hooks stored the bare value.
        upgrade: (told) => ({ told }),
        parse(json) {
          const { told } = json as { told: Value };
          return isSound(told) ? { told } : null;
        },
      },
    };
  }

  recall(): Value | null {
    return readStore(this.#store).told;
  }

  /** An agent's sandbox may forbid the write, which must not cost the agent its news. */
  async keep(told: Value): Promise<void> {
    await changeStore(this.#home, this.#store, () => ({ told })).catch(() => {});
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
