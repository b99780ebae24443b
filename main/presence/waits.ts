import { randomUUID } from 'node:crypto';
import { changeStore } from '../store/change';
import type { Format } from '../store/types';
import { findAgentProcess, lifeOf, ownProcess, type KnownProcess } from './agent-process';
import { readRecords, recordFile, removeRecord } from './records';

/** A `plandeck wait` or a `wait_for_answer` that is under way. */
export interface Wait {
  /** The plan's full path. */
  file: string;
  id: string;
  waiter: KnownProcess | null;
  /** The agent that started it. A killed agent leaves its commands running. */
  agent: KnownProcess | null;
  at: number;
}

/** A wait renews its record this often, for when its process cannot be seen from outside its sandbox. */
const HEARTBEAT_MS = 10_000;
const SILENCE_MS = 3 * HEARTBEAT_MS;

const FORMAT: Format<Wait> = {
  holds: "Plandeck's notes of what an agent waits for",
  version: 1,
  worth: 'cache',
  empty: { file: '', id: '', waiter: null, agent: null, at: 0 },
  parse: (json) => (typeof (json as Wait).file === 'string' ? (json as Wait) : null),
};

/** Shows an agent as blocked on a decision, until the function that it resolves to is called. */
export async function beginWait(home: string, file: string, id: string): Promise<() => Promise<void>> {
  const store = { file: recordFile(home, 'wait', randomUUID()), format: FORMAT };
  const wait = { file, id, waiter: ownProcess(), agent: await findAgentProcess() };
  // A sandbox may forbid the record. The wait itself works without it.
  const record = (): Promise<unknown> =>
    changeStore(home, store, () => ({ ...wait, at: Date.now() })).catch(() => {});
  let recorded = record();
  const heartbeat = setInterval(() => (recorded = record()), HEARTBEAT_MS).unref();
  await recorded;
  return async () => {
    clearInterval(heartbeat);
    await recorded;
    removeRecord(store.file);
  };
}

export function readLivingWaits(home: string): Wait[] {
  return readRecords(home, 'wait', FORMAT).filter(
    ({ waiter, agent, at }) =>
      lifeOf(waiter) !== 'dead' && lifeOf(agent) !== 'dead' && Date.now() - at < SILENCE_MS,
  );
}
