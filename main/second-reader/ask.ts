import { spawn, type ChildProcess } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { shortened } from '../../shared/correct/describe-correction';
import { PlandeckError } from '../../shared/errors';
import type { Reader } from './readers';

export const DEFAULT_SECONDS = 300;
const LONGEST_OUTPUT = 1_000_000;
/** A helper that the command left running may hold its output open. */
const AFTER_EXIT_MS = 500;
const NOT_FOUND_CODES = [127, 9009];
const isWindows = process.platform === 'win32';

export interface Asking {
  seconds?: number;
  signal?: AbortSignal;
  /** Left out, it runs in an empty folder, so that no settings of the plan's folder can start anything. */
  cwd?: string;
}

/** An app that was started from the Dock has none of the folders where agents install themselves on its PATH. */
function environment(): NodeJS.ProcessEnv {
  const usual = [join(homedir(), '.local', 'bin'), '/opt/homebrew/bin', '/usr/local/bin'];
  const PATH = [process.env.PATH, ...usual].filter(Boolean).join(delimiter);
  return { ...process.env, NO_COLOR: '1', ...(!isWindows && { PATH }) };
}

/** Ends the shell and all that it started. */
function stop({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (isWindows)
      spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true }).on('error', () => {});
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

function failureOf({ label }: Reader, code: number | null, printed: string): PlandeckError {
  const last = shortened(printed.trim().split('\n').slice(-2).join(' '), 300);
  const what = NOT_FOUND_CODES.includes(code ?? 0)
    ? 'was not found'
    : code === null
      ? 'was ended'
      : `failed with exit code ${code}`;
  return new PlandeckError('failed', `${label} ${what}${last ? `: ${last}` : '.'}`);
}

function run(
  reader: Reader,
  prompt: string,
  { seconds = DEFAULT_SECONDS, signal, cwd }: Asking,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(reader.command, {
      shell: true,
      cwd,
      env: environment(),
      detached: !isWindows,
      windowsHide: true,
    });
    let [output, errors] = ['', ''];
    const refuse = (why: string): void => {
      stop(child);
      end(new PlandeckError('refused', `${reader.label} ${why}.`));
    };
    const cancel = (): void => refuse('was cancelled');
    let timer = setTimeout(() => refuse(`timed out: it gave no answer within ${seconds} s`), seconds * 1000);

    function end(error?: Error): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      child.removeAllListeners('exit');
      child.stdout.destroy();
      child.stderr.destroy();
      if (error) reject(error);
      else resolve(output);
    }
    const exited = (code: number | null): void =>
      end(code === 0 ? undefined : failureOf(reader, code, errors || output));

    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      output += text;
      if (output.length > LONGEST_OUTPUT + prompt.length)
        refuse('printed far more than an answer, and was stopped');
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => (errors = (errors + text).slice(-2000)));
    child.on('error', ({ message }) =>
      end(new PlandeckError('failed', `${reader.label} could not be started: ${message}`)),
    );
    child.on('exit', (code) => {
      clearTimeout(timer);
      timer = setTimeout(() => exited(code), AFTER_EXIT_MS);
    });
    child.on('close', exited);
    // A command need not read its input.
    child.stdin.on('error', () => {}).end(prompt);
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted) cancel();
  });
}

/** Runs a reader on a prompt, and gives what it printed. */
export async function ask(reader: Reader, prompt: string, asking: Asking): Promise<string> {
  if (asking.cwd && !reader.isPreset) return run(reader, prompt, asking);
  const cwd = await mkdtemp(join(tmpdir(), 'plandeck-reader-'));
  try {
    for (const [name, text] of Object.entries(reader.files ?? {})) {
      await mkdir(dirname(join(cwd, name)), { recursive: true });
      await writeFile(join(cwd, name), text);
    }
    // Even with no tools, an agent attaches the file that "@path" names. A wide @ reads the same, and names none.
    return await run(reader, reader.isPreset ? prompt.replaceAll('@', '＠') : prompt, { ...asking, cwd });
  } finally {
    await rm(cwd, { recursive: true, force: true }).catch(() => {});
  }
}
