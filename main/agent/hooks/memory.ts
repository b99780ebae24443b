import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../disk/digest';
import { changeStore } from '../../store/change';
import { folderDirOf } from '../../store/folder-dir';
import { readStore } from '../../store/read';
import type { Store } from '../../store/types';

const FORGOTTEN_AFTER_MS = 90 * 24 * 60 * 60 * 1000;

/** Whose memory it is. A subagent has its own, so that it does not consume news meant for the main agent. */
interface Listener {
  home: string;
  root: string;
  conversation: string;
  subagent?: string | null;
}

/** What one hook has told each conversation about one folder. Losing it only means saying something twice. */
export class Memory<Value> {
  readonly #home: string;
  readonly #directory: string;
  readonly #store: Store<{ told: Value | null }>;

  constructor(
    name: string,
    { home, root, conversation, subagent }: Listener,
    isSound: (value: Value) => boolean,
  ) {
    this.#home = home;
    this.#directory = join(folderDirOf(home, root), 'hooks', 'v1', name);
    this.#store = {
      file: join(this.#directory, `${digest(subagent ? `${conversation}\0${subagent}` : conversation)}.json`),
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

  async keep(told: Value): Promise<void> {
    await this.change(() => told);
  }

  /**
   * An agent runs the hooks of parallel tool calls at once, so `change` runs under a lock. Resolves to whether its
   * result was stored: a sandbox may forbid the write, which must not cost the agent its news.
   */
  async change(change: (before: Value | null) => Value): Promise<boolean> {
    let hasRun = false;
    try {
      await changeStore(this.#home, this.#store, ({ told }) => {
        hasRun = true;
        return { told: change(told) };
      });
      return true;
    } catch {
      if (!hasRun) change(this.recall());
      return false;
    }
  }

  /**
   * The last time that any conversation was told something. It also deletes the memory of long-ended
   * conversations.
   */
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
