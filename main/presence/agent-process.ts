import { readFileSync } from 'node:fs';
import { isRunning, scope } from '../disk/processes';

export interface KnownProcess {
  pid: number;
  /** The machine and process namespace in which the id is valid. */
  scope: string;
}

/** A shell or a launcher that only started this command, and ends with it. */
const WRAPPER = /(?:plandeck|\.c?js)\S* (?:hook|wait|mcp)\b/;
const MOST_WRAPPERS = 4;

async function describe(pid: number): Promise<{ parent: number; command: string }> {
  if (process.platform === 'linux') {
    const parent = /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ');
    return { parent: Number(parent), command };
  }
  const { execFileSync } = await import('node:child_process');
  const line = execFileSync('/bin/ps', ['-ww', '-o', 'ppid=,args=', '-p', String(pid)], { encoding: 'utf8' });
  return { parent: Number.parseInt(line), command: line };
}

async function findAgentPid(): Promise<number> {
  // Windows takes most of a second to name a process's parent, so there only an agent that names itself is known.
  if (process.platform === 'win32') return Number(process.env.CLAUDE_PID);
  let pid = process.ppid;
  for (let passed = 0; passed < MOST_WRAPPERS && pid > 1; passed++) {
    const { parent, command } = await describe(pid);
    if (!WRAPPER.test(command)) return pid;
    pid = parent;
  }
  return NaN;
}

/** The agent that started this command. Null where it cannot be found. */
export async function findAgentProcess(): Promise<KnownProcess | null> {
  const pid = await findAgentPid().catch(() => NaN);
  return pid > 1 ? { pid, scope: scope() } : null;
}

export const ownProcess = (): KnownProcess => ({ pid: process.pid, scope: scope() });

/** `unknown` is for a process on another machine, or in a sandbox with ids of its own. */
export function lifeOf(known: KnownProcess | null): 'alive' | 'dead' | 'unknown' {
  if (known?.scope !== scope()) return 'unknown';
  return isRunning(known.pid) ? 'alive' : 'dead';
}
