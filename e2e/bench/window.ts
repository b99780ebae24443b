import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProcessMetric } from 'electron';
import { environment, ROOT } from '../support/cli';
import { electronBinary, SANDBOX_ARGS } from '../support/electron';
import { FIRST_TASK } from './plans';
import type { Archive } from './setting';

const at = (name: string) => join(ROOT, 'e2e/bench/electron', name);
const IN_PAGE = readFileSync(at('in-page.js'), 'utf8');
const PATIENCE_MS = 90_000;

export const FIRST_BOX = `input[type=checkbox][aria-label="${FIRST_TASK}"]`;

/** The open plan's first screen shows decisions, so a launch is timed by their options. */
const FIRST_OPTION = '[data-item] button[aria-pressed]';

/** A real Electron, with no debugger attached. */
export class Window {
  readonly started = Date.now();
  /** When its first content had been painted, and a click on it would be taken. */
  readonly usable: Promise<number>;
  /** When that content had been painted from the files as they are now. */
  readonly live: Promise<number>;
  private readonly child: ChildProcess;
  private lastId = 0;

  constructor(args: string[], home: string, content: string) {
    this.child = spawn(electronBinary(), ['-r', at('probe.cjs'), ...args, ...SANDBOX_ARGS], {
      env: environment(home),
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.usable = this.request('evaluate', `${IN_PAGE}; bench.usable(${JSON.stringify(content)})`);
    this.live = this.page('live', content);
  }

  /** Runs one of the functions of electron/in-page.js. */
  page = (name: string, ...args: unknown[]) =>
    this.request('evaluate', `bench.${name}(...${JSON.stringify(args)})`);
  input = (...events: object[]) => this.request('input', events);
  metrics = (): Promise<ProcessMetric[]> => this.request('metrics');

  version = (): Promise<string> => this.request('version');

  async indexed(): Promise<void> {
    while (!(await this.page('isIndexed'))) await sleep(500);
  }

  /** Runs `measure` once the page is live, and then closes it. */
  async use<Result>(measure: (window: Window) => Promise<Result>): Promise<Result> {
    const exited = once(this.child, 'exit');
    try {
      await Promise.all([this.usable, this.live]);
      await this.page('uncovered');
      return await measure(this);
    } finally {
      if (this.child.connected) this.child.disconnect();
      const timer = setTimeout(() => this.child.kill('SIGKILL'), 10_000);
      await exited;
      clearTimeout(timer);
    }
  }

  private request<Value>(name: string, argument?: unknown): Promise<Value> {
    const id = ++this.lastId;
    this.child.send({ id, name, argument });
    return new Promise((resolve, reject) => {
      const fail = (cause: string) =>
        reject(new Error(`The window ${cause} during ${String(argument).slice(-120)}`));
      const exited = () => fail('exited');
      const timer = setTimeout(() => fail('stopped answering'), PATIENCE_MS).unref();
      const settle = (reply: { id: number; value: Value; error?: string }) => {
        if (reply.id !== id) return;
        clearTimeout(timer);
        this.child.off('message', settle).off('exit', exited);
        if (reply.error) fail(`said "${reply.error}"`);
        else resolve(reply.value);
      };
      this.child.on('message', settle).on('exit', exited);
    });
  }
}

export const openApp = ({ folder, home }: Archive) => new Window([ROOT, folder], home, FIRST_OPTION);

export const openEmpty = (scratch: string, ...file: string[]) =>
  new Window([at('empty.mjs'), ...file], join(scratch, 'home-empty'), 'pre');
