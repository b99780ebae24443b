import { lstat, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, PlandeckError } from '../../../shared/errors';
import { readFromDisk, type Rewrite } from '../../contract/files';
import { locate } from '../../contract/targets';

/** A file's new text. A `bare` one holds nothing of the user's, so it goes, unless a link leads to it. */
export type NewText = string | null | { bare: string };

/** Changes to a folder's files, which later ones see as if they were made. Null is a file that is not there. */
export class Edits {
  readonly root: string;
  readonly #names: string[];
  readonly #byFile = new Map<string, Rewrite>();

  /** `names` are all the files that any agent reads, since one may be a link to another. */
  constructor(root: string, names: string[]) {
    this.root = root;
    this.#names = names;
  }

  async read(name: string): Promise<string | null> {
    return (await this.#open(name)).after;
  }

  /** Whatever `change` throws is the reason why this file cannot be changed. */
  async change(name: string, change: (text: string | null) => NewText): Promise<void> {
    const edit = await this.#open(name);
    try {
      const after = await this.#textOf(edit.file, change(edit.after));
      if (edit.outside && after !== edit.after)
        throw new Error(`it leads to ${edit.file}, outside the folder`);
      edit.after = after;
    } catch (error) {
      throw cannotChange(name, error);
    }
  }

  list(): Rewrite[] {
    return [...this.#byFile.values()].filter(({ before, after }) => before !== after);
  }

  async #textOf(file: string, text: NewText): Promise<string | null> {
    if (text === null || typeof text === 'string') return text;
    const targets = await Promise.all(this.#names.map((name) => linkTarget(join(this.root, name))));
    return targets.includes(file) ? text.bare : null;
  }

  /** By its real path, as CLAUDE.md is often a link to AGENTS.md. */
  async #open(name: string): Promise<Rewrite> {
    try {
      const location = await locate(this.root, name);
      const before = await readFromDisk(location.file);
      const edit = this.#byFile.get(location.file) ?? { name, ...location, before, after: before };
      this.#byFile.set(location.file, edit);
      return edit;
    } catch (error) {
      throw cannotChange(name, error);
    }
  }
}

async function linkTarget(path: string): Promise<string | null> {
  try {
    return (await lstat(path)).isSymbolicLink() ? await realpath(path) : null;
  } catch {
    return null;
  }
}

function cannotChange(name: string, cause: unknown): PlandeckError {
  const why = messageOf(cause).replace(/\.$/, '');
  return new PlandeckError('failed', `Cannot change ${name}: ${why}. Nothing was written.`, { cause });
}
