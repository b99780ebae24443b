import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { root } from './root.mjs';

/** Runs a program in the checkout, with the project's own tools on the path. True when it succeeds. */
export function run(command, args, { env, ...options } = {}) {
  const PATH = [path.join(root, 'node_modules', '.bin'), process.env.PATH].join(path.delimiter);
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    // npm and its tools are .cmd files on Windows.
    shell: process.platform === 'win32' && !path.isAbsolute(command),
    env: { ...process.env, PATH, ...env },
    ...options,
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** Ends the script with a message that needs no stack. */
export function fail(message) {
  console.error(message);
  process.exit(2);
}
