import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export async function nextMessage(child: ChildProcess) {
  if (child.exitCode !== null) throw new Error(`${child.spawnargs.join(' ')} has exited.`);
  const [message] = await once(child, 'message');
  return message;
}

/** Starts a script of this folder, and waits until it says that it is ready. */
export async function startChild(script: string, args: string[]) {
  const child = fork(fileURLToPath(new URL(script, import.meta.url)), args, {
    execArgv: ['--import', 'tsx'],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  child.on('exit', (code) => code && child.emit('error', new Error(`${script} exited with ${code}.`)));
  await nextMessage(child);
  return child;
}
