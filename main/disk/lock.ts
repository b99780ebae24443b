import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { rm, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlandeckError } from '../../shared/errors';
import { digest } from './digest';
import { fault, isForbidden } from './faults';
import { isRunning, scope } from './processes';
import { createQueue } from './queue';

const HEARTBEAT_MS = 2_000;
/**
 * A lock with no heartbeat for this long is ignored: its holder is frozen, or its process id has been reused.
 */
const ABANDONED_AFTER_MS = 15_000;
const PATIENCE_MS = 60_000;

const inTurn = createQueue();

/**
 * Runs `task` while no other Plandeck process holds `key`. Not re-entrant.
 *
 * Each contender leaves a ticket named after its process, and holds the lock if it then sees no other.
 * No two tickets share a name, so the ticket of a dead process can be removed at once and without a race.
 *
 * An agent's sandbox may forbid the ticket. Such a process waits its turn and goes on without one, like the agent
 * itself, against which every write is already guarded.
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

/** Writes a ticket file. Returns false if the lock folder may not be written. */
function leave(ticket: string): boolean {
  try {
    mkdirSync(dirname(ticket), { recursive: true, mode: 0o700 });
    writeFileSync(ticket, '');
    return true;
  } catch (error) {
    if (isForbidden(error)) return false;
    throw error;
  }
}

/** Synchronous calls, since the data folder is local and each trip to the thread pool delays the click. */
async function acquire(directory: string, key: string): Promise<string> {
  const prefix = `${digest(key)}.`;
  const own = `${prefix}${process.pid}.${randomBytes(4).toString('hex')}.${scope()}`;
  const ticket = join(directory, own);
  const deadline = performance.now() + PATIENCE_MS;
  for (let attempt = 1; performance.now() < deadline; attempt++) {
    const isLeft = leave(ticket);
    const tickets = isLeft ? readdirSync(directory) : visibleTickets(directory);
    const rivals = tickets.filter((name) => name.startsWith(prefix) && name !== own);
    const abandoned = rivals.filter((name) => !stillStands(directory, name));
    if (isLeft) for (const name of abandoned) rmSync(join(directory, name), { force: true });
    if (abandoned.length === rivals.length) return ticket;
    if (isLeft) rmSync(ticket, { force: true });
    await sleep(Math.random() * Math.min(attempt * 4, 60));
  }
  throw new PlandeckError('failed', `Cannot change ${key}: another Plandeck process is still working on it.`);
}

function visibleTickets(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch {
    return [];
  }
}

/**
 * Whether a ticket's holder is still alive. For one on another machine or in a sandbox, only its heartbeat
 * tells.
 */
function stillStands(directory: string, name: string): boolean {
  const [, pid, , itsScope] = name.split('.');
  const stats = statSync(join(directory, name), { throwIfNoEntry: false });
  if (!stats || Date.now() - stats.mtimeMs >= ABANDONED_AFTER_MS) return false;
  return itsScope !== scope() || isRunning(Number(pid));
}
