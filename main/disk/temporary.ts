import { randomBytes } from 'node:crypto';
import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRunning, scope } from './processes';

const NAME = /^\.plandeck-(\d+)-(?:([0-9a-f]{6})-)?[0-9a-f]{8}\.tmp$/;
const STRAY_AFTER_MS = 60_000;

export function temporaryBeside(file: string): string {
  return join(dirname(file), `.plandeck-${process.pid}-${scope()}-${randomBytes(4).toString('hex')}.tmp`);
}

export function isOurTemporary(name: string): boolean {
  return NAME.test(name);
}

/** Whether the process that wrote one of our temporary files has gone. */
export function isStray(directory: string, name: string): boolean {
  const [, pid, writtenIn] = NAME.exec(name) ?? [];
  if (writtenIn === scope()) return !isRunning(Number(pid));
  const stats = lstatSync(join(directory, name), { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.ctimeMs > STRAY_AFTER_MS;
}
