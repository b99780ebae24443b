import { messageOf, PlandeckError } from '../../../shared/errors';
import { readFromDisk, type Rewrite } from '../../contract/files';
import { locate } from '../../contract/targets';

/** Changes to a folder's files, which later ones see as if they were made. Null is a file that is not there. */
export class Edits {
  readonly root: string;
  readonly #byFile = new Map<string, Rewrite>();

  constructor(root: string) {
    this.root = root;
  }

  async read(name: string): Promise<string | null> {
    return (await this.#open(name)).after;
  }

  /** Whatever `change` throws is the reason why this file cannot be changed. */
  async change(name: string, change: (text: string | null) => string | null): Promise<void> {
    const edit = await this.#open(name);
    try {
      const after = change(edit.after);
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

function cannotChange(name: string, cause: unknown): PlandeckError {
  const why = messageOf(cause).replace(/\.$/, '');
  return new PlandeckError('failed', `Cannot change ${name}: ${why}. Nothing was written.`, { cause });
}
