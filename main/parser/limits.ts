import { Script } from 'node:vm';
import { messageOf, PlandeckError } from '../../shared/errors';

export const TIME_LIMIT_MS = 5_000;

function tooSlow(limitMs: number): Error {
  return new Error(`reading it took longer than the limit of ${limitMs / 1000} seconds`);
}

/** Why a job failed, for the user. */
export function causeOf(error: unknown): string {
  const overflowed = error instanceof RangeError && /call stack/i.test(error.message);
  return overflowed ? 'its nesting is past the limit of what can be read' : messageOf(error);
}

export function cannotParse(name: string | undefined, error: unknown): PlandeckError {
  const cause = causeOf(error).replace(/\.$/, '');
  return new PlandeckError('failed', `Cannot read ${name ?? 'the text'} as a plan: ${cause}.`);
}

const WORK = Symbol.for('plandeck.work');
const CALL = new Script(`globalThis[Symbol.for('plandeck.work')]()`);

/** Bounds synchronous work on this thread, which costs far less than starting a worker. */
export function withinTimeLimit<Result>(
  name: string | undefined,
  work: () => Result,
  limitMs: number | null = TIME_LIMIT_MS,
): Result {
  Reflect.set(globalThis, WORK, work);
  try {
    return limitMs === null ? work() : (CALL.runInThisContext({ timeout: limitMs }) as Result);
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw cannotParse(name, timedOut && limitMs ? tooSlow(limitMs) : error);
  } finally {
    Reflect.deleteProperty(globalThis, WORK);
  }
}
