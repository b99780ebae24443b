import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { makeTempFolder } from './files';

export const ROOT = path.resolve(fileURLToPath(new URL('../..', import.meta.url)));

/** A developer's own data folder, Slack token and certificates never reach a test. */
export const environment = (home: string, env: NodeJS.ProcessEnv = {}) =>
  Object.fromEntries(
    Object.entries({
      ...process.env,
      PLANDECK_SLACK_TOKEN: undefined,
      NODE_EXTRA_CA_CERTS: undefined,
      PLANDECK_HOME: home,
      ...env,
    }).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );

export interface CliOptions {
  home?: string;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  /** The program and its first arguments, in place of the built `plandeck`. */
  command?: string[];
  /** Gives it a process group, to be stopped as Ctrl+C would. npm passes no signal on to its script. */
  detached?: boolean;
}

/** Starts the built `plandeck`. Without a `home` it gets an empty one, and never the developer's. */
export function spawnCli(args: string[], { home, cwd, env, command, detached }: CliOptions = {}) {
  const [program, ...first] = command ?? [process.execPath, path.join(ROOT, 'dist/main/cli.js')];
  const dataHome = home ?? makeTempFolder();
  const child = spawn(program, [...first, ...args], { cwd, detached, env: environment(dataHome, env) });
  if (!home) child.on('exit', () => fs.rmSync(dataHome, { recursive: true, force: true }));
  return child;
}

export async function runCli(args: string[], options: CliOptions = {}) {
  const child = spawnCli(args, options);
  child.stdin.end(options.input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code: code as number | null, stdout, stderr };
}

/** Starts a command that serves the cockpit, and waits for its URL. */
export async function startServing(args: string[], options: CliOptions = {}) {
  const child = spawnCli(args, options);
  const closed = once(child, 'close');
  let stdout = '';
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const found = (stdout += chunk).match(/^(http:\S+)\n/m);
      if (found) resolve(found[1]);
    });
    closed.then(() => reject(new Error(`It stopped without printing a URL:\n${stderr}`)), reject);
  });
  return {
    url,
    process: child,
    async stop() {
      if (options.detached) process.kill(-child.pid, 'SIGINT');
      else child.kill();
      const [code] = await closed;
      return { code, stdout, stderr };
    },
  };
}
