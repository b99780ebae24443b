import * as z from 'zod/mini';
import { changeStored, readStored, type Stored } from '../disk/stored';

/** A file of the form `{ "version": 1, NAME: [...] }`. */
export interface ListFormat<Name extends string, Address, Value extends Address> {
  name: Name;
  schema: z.ZodMiniType<Value>;
  keyOf(address: Address): string;
}

/** One folder's typing of one kind. Every key press arrives here; those that come during a write share the next. */
export class TypingStore<Name extends string, Address, Value extends Address> {
  readonly #format: ListFormat<Name, Address, Value>;
  readonly #stored: Stored<Record<Name, Value[]>>;
  /** Null drops a value. */
  #waiting = new Map<string, Value | null>();
  #writing: Promise<null> = Promise.resolve(null);

  constructor(home: string, file: string, format: ListFormat<Name, Address, Value>) {
    const schema: z.ZodMiniType = z.object({ version: z.literal(1), [format.name]: z.array(format.schema) });
    this.#format = format;
    this.#stored = { home, file, schema: schema as z.ZodMiniType<Record<Name, Value[]>> };
  }

  async list(): Promise<Value[]> {
    await this.settled();
    return (await readStored(this.#stored))?.[this.#format.name] ?? [];
  }

  set(address: Address, value: Value | null): Promise<null> {
    if (this.#waiting.size === 0) this.#writing = this.settled().then(() => this.#write());
    this.#waiting.set(this.#format.keyOf(address), value);
    return this.#writing;
  }

  /** A failed write is reported to whoever asked for it. */
  settled(): Promise<null> {
    return this.#writing.catch(() => null);
  }

  async #write(): Promise<null> {
    const { name, keyOf } = this.#format;
    const changes = this.#waiting;
    this.#waiting = new Map();
    await changeStored(this.#stored, (before) => {
      const others = (before?.[name] ?? []).filter((value) => !changes.has(keyOf(value)));
      const values = [...others, ...[...changes.values()].filter((value) => value !== null)];
      return { version: 1, ...({ [name]: values } as Record<Name, Value[]>) };
    });
    return null;
  }
}
