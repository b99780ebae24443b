import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { digest } from './digest';
import { codeOf } from './faults';

function pidNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

/** Where this process's id holds. It means nothing on another machine, or in an agent's sandbox. */
export const scope = (): string => digest(hostname() + pidNamespace()).slice(0, 6);

/** Only for an id of this `scope`. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
