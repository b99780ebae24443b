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

/** Names the machine and process namespace in which this process's id is valid. */
export const scope = (): string => digest(hostname() + pidNamespace()).slice(0, 6);

/** Whether a process is alive. The id must come from this `scope`. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
