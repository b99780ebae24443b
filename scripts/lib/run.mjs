import { spawn, spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { root } from './root.mjs';

/** Node hands cmd its arguments as they are, joined by spaces. A backslash before the closing quote would escape it. */
const forCmd = (arg) => (/^[\w./:=@-]+$/.test(arg) ? arg : `"${arg.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`);

function spawnArguments(command, args, { env, ...options }) {
  const PATH = [path.join(root, 'node_modules', '.bin'), process.env.PATH].join(path.delimiter);
  // npm and its tools are .cmd files on Windows, which only a shell can run.
  const shell = process.platform === 'win32' && !path.isAbsolute(command);
  const [program, ...rest] = shell ? [[command, ...args.map(forCmd)].join(' ')] : [command, ...args];
  return [
    program,
    rest,
    { cwd: root, stdio: 'inherit', shell, env: { ...process.env, PATH, ...env }, ...options },
  ];
}

/** Runs a program in the checkout, with the project's own tools on the path. True when it succeeds. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(...spawnArguments(command, args, options));
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** Runs a program in the background, at the lowest priority. It prints its title and all its output when it ends. */
export function runBeside(title, command, args) {
  const child = spawn(...spawnArguments(command, args, { stdio: ['ignore', 'pipe', 'pipe'] }));
  if (child.pid) os.setPriority(child.pid, os.constants.priority.PRIORITY_LOW);
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  child.on('error', (error) => output.push(Buffer.from(`Could not run ${command}: ${error.message}\n`)));
  return new Promise((resolve) => {
    child.on('close', (status) => {
      process.stdout.write(`\n== ${title}\n${Buffer.concat(output)}`);
      resolve(status === 0);
    });
  });
}

/** Ends the script with a message that needs no stack. */
export function fail(message) {
  console.error(message);
  process.exit(2);
}
