import * as z from 'zod/mini';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

/** A file of the form `{ "version": 1, NAME: [...] }`. */
export interface ListFormat<Name extends string, Address, Value extends Address> {
  name: Name;
  holds: string;
  schema: z.ZodMiniType<Value>;
  keyOf(address: Address): string;
}

const listed = <Name extends string, Value>(name: Name, values: Value[]): Record<Name, Value[]> =>
  ({ [name]: values }) as Record<Name, Value[]>;

/** One folder's typing of one kind. Every key press arrives here; those that come during a write share the next. */
export class TypingStore<Name extends string, Address, Value extends Address> {
  readonly #format: ListFormat<Name, Address, Value>;
  readonly #home: string;
  readonly #store: Store<Record<Name, Value[]>>;
  /** Null drops a value. */
  #waiting = new Map<string, Value | null>();
  #writing: Promise<null> = Promise.resolve(null);

  constructor(home: string, file: string, format: ListFormat<Name, Address, Value>) {
    const { name, holds } = format;
    const list = z.array(format.schema);
    const parse = (json: unknown): Record<Name, Value[]> =>
      listed(name, list.parse((json as Record<Name, unknown>)[name]));
    this.#format = format;
    this.#home = home;
    this.#store = { file, format: { holds, version: 1, empty: listed(name, []), parse } };
  }

  async list(): Promise<Value[]> {
    await this.settled();
    return readStore(this.#store)[this.#format.name];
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
    await changeStore(this.#home, this.#store, (before) => {
      const others = before[name].filter((value) => !changes.has(keyOf(value)));
      const values = [...others, ...[...changes.values()].filter((value) => value !== null)];
      return listed(name, values);
    });
    return null;
  }
}
