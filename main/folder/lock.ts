import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlandeckError } from '../../shared/errors';
import { digest } from './digest';
import { codeOf, fault } from './faults';
import { createQueue } from './queue';

const HEARTBEAT_MS = 2_000;
/** For a holder that is frozen, or whose process id has gone to another program. */
const ABANDONED_AFTER_MS = 15_000;
const PATIENCE_MS = 60_000;

const inTurn = createQueue();

/**
 * Runs `task` while no other Plandeck process holds `key`. Not re-entrant.
 *
 * Each contender leaves a ticket named after its process, and holds the lock if it then sees no other.
 * No two tickets share a name, so the ticket of a dead process can be removed at once and without a race.
 */
export function withLock<Result>(home: string, key: string, task: () => Promise<Result>): Promise<Result> {
  return inTurn(`${home}\0${key}`, async () => {
    const ticket = await acquire(join(home, 'locks'), key).catch((error: unknown) => {
      throw fault(`Cannot change ${key}, as the data folder ${home} cannot be written`, error);
    });
    const heartbeat = setInterval(() => utimes(ticket, new Date(), new Date()).catch(() => {}), HEARTBEAT_MS);
    try {
      return await task();
    } finally {
      clearInterval(heartbeat);
      await rm(ticket, { force: true }).catch(() => {});
    }
  });
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Synchronous calls, since the data folder is local and each trip to the thread pool delays the click. */
async function acquire(directory: string, key: string): Promise<string> {
  const prefix = `${digest(key)}.`;
  const own = `${prefix}${process.pid}.${randomBytes(4).toString('hex')}`;
  const ticket = join(directory, own);
  const deadline = performance.now() + PATIENCE_MS;
  for (let attempt = 1; performance.now() < deadline; attempt++) {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    writeFileSync(ticket, '');
    const rivals = readdirSync(directory).filter((name) => name.startsWith(prefix) && name !== own);
    if (!rivals.some((name) => stillStands(directory, name))) return ticket;
    rmSync(ticket, { force: true });
    await sleep(Math.random() * Math.min(attempt * 4, 60));
  }
  throw new PlandeckError('failed', `Cannot change ${key}: another Plandeck process is still working on it.`);
}

function stillStands(directory: string, name: string): boolean {
  const ticket = join(directory, name);
  const stats = statSync(ticket, { throwIfNoEntry: false });
  if (!stats) return false;
  if (isRunning(Number(name.split('.')[1])) && Date.now() - stats.mtimeMs < ABANDONED_AFTER_MS) return true;
  rmSync(ticket, { force: true });
  return false;
}
