import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { root } from './root.mjs';

/** Node hands cmd its arguments as they are, joined by spaces. A backslash before the closing quote would escape it. */
const forCmd = (arg) => (/^[\w./:=@-]+$/.test(arg) ? arg : `"${arg.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`);

/** Runs a program in the checkout, with the project's own tools on the path. True when it succeeds. */
export function run(command, args, { env, ...options } = {}) {
  const PATH = [path.join(root, 'node_modules', '.bin'), process.env.PATH].join(path.delimiter);
  // npm and its tools are .cmd files on Windows, which only a shell can run.
  const shell = process.platform === 'win32' && !path.isAbsolute(command);
  const [program, ...rest] = shell ? [[command, ...args.map(forCmd)].join(' ')] : [command, ...args];
  const { status, error } = spawnSync(program, rest, {
    cwd: root,
    stdio: 'inherit',
    shell,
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
