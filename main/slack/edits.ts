import { join } from 'node:path';
import * as z from 'zod/mini';
import type { DraftAddress, UnsavedEdit } from '../../shared/api/drafts';
import { changeStored, readStored, type Stored } from './stored';

export const unsavedEdit = z.object({
  path: z.string(),
  id: z.string(),
  to: z.nullable(z.string()),
  base: z.string(),
  text: z.string(),
});
const schema = z.object({ version: z.literal(1), edits: z.array(unsavedEdit) });

const keyOf = ({ path, id }: DraftAddress): string => JSON.stringify([path, id]);

/** One folder's unsaved edits. Every key press arrives here; those that come during a write share the next. */
export class EditStore {
  readonly #stored: Stored<z.infer<typeof schema>>;
  /** Null drops an edit. */
  #waiting = new Map<string, UnsavedEdit | null>();
  #writing: Promise<void> = Promise.resolve();

  constructor(home: string, dataDir: string) {
    this.#stored = { home, file: join(dataDir, 'edits.json'), schema };
  }

  async list(): Promise<UnsavedEdit[]> {
    await this.settled();
    return (await readStored(this.#stored))?.edits ?? [];
  }

  set(address: DraftAddress, edit: UnsavedEdit | null): Promise<void> {
    if (this.#waiting.size === 0) this.#writing = this.settled().then(() => this.#write());
    this.#waiting.set(keyOf(address), edit);
    return this.#writing;
  }

  /** A failed write is reported to whoever asked for it. */
  settled(): Promise<void> {
    return this.#writing.catch(() => undefined);
  }

  #write(): Promise<void> {
    const changes = this.#waiting;
    this.#waiting = new Map();
    return changeStored(this.#stored, (before) => {
      const others = (before?.edits ?? []).filter((edit) => !changes.has(keyOf(edit)));
      return {
        version: 1 as const,
        edits: [...others, ...[...changes.values()].filter((edit) => edit !== null)],
      };
    });
  }
}
