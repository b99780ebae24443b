import path from 'node:path';
import { chromium, type Browser, type BrowserContext, type Page } from '@playwright/test';
import { DEVELOPMENT_BUILD } from '../../scripts/lib/root.mjs';
import { startServing } from './cli';
import { GPU_ARGS } from './electron';
import type { Engine, Running, ServedApp, Start } from './engine';
import type { PageFaults } from './page-faults';

const COMMAND = [process.execPath, path.join(DEVELOPMENT_BUILD, 'main/cli.js')];
const USUAL_SIZE = { width: 1280, height: 772 };

/** A browser keeps storage and compiled code by port, so an app that starts again needs its old one. */
interface Profile {
  context: BrowserContext;
  port: string;
}

/** Runs in the page, so that a test can reach the stream of events. */
function exposeServerEvents() {
  window.EventSource = class extends EventSource {
    constructor(url: string) {
      super(url);
      window.serverEvents = this;
    }
  };
}

/** Runs in the shared page. Each server has a new token, and must find nothing that an earlier test stored. */
function clearStorageOfOtherServers() {
  const token = new URLSearchParams(location.search).get('token');
  if (!token || sessionStorage.getItem('test server') === token) return;
  localStorage.clear();
  sessionStorage.clear();
  sessionStorage.setItem('test server', token);
}

/**
 * The machine's Chromium on `plandeck serve`, with React's development build, since only that one warns. Tests share
 * the browser, but not the server, which keeps to the folder that it was started on.
 */
export class ChromiumEngine implements Engine {
  #browser?: Browser;
  #shared?: { page: Page; port: string };
  #profiles = new Map<string, Profile>();
  #launched: ServedApp[] = [];
  readonly #faults: PageFaults;

  constructor(faults: PageFaults) {
    this.#faults = faults;
  }

  async launch(start: Start) {
    const profile = this.#profiles.get(start.home) ?? { context: await this.#newContext(), port: '0' };
    this.#profiles.set(start.home, profile);
    const running = await this.#serve(start, await profile.context.newPage(), profile.port);
    profile.port = new URL(running.page.url()).port;
    return running;
  }

  /** Each server takes the last one's port, so that the page need not fetch and compile its code again. */
  async show(start: Start) {
    if (!this.#shared) {
      const context = await this.#newContext();
      await context.addInitScript(clearStorageOfOtherServers);
      this.#shared = { page: await context.newPage(), port: '0' };
    }
    const { page, port } = this.#shared;
    await page.mouse.move(0, 0);
    // A test that shows a second folder has finished with the first.
    await this.#launched.findLast((app) => app.page === page)?.close();
    const running = await this.#serve(start, page, port).catch((error) => {
      // The port was free for a moment, and any program may have taken it.
      if (!error.message.includes('it is in use')) throw error;
      return this.#serve(start, page, '0');
    });
    this.#shared.port = new URL(page.url()).port;
    await page.evaluate(() => navigator.clipboard.writeText(''));
    return running;
  }

  async endTest() {
    for (const app of this.#launched.splice(0)) await app.close();
    for (const { context } of this.#profiles.values()) await context.close();
    this.#profiles.clear();
    this.#shared?.page.removeAllListeners('console').removeAllListeners('request');
  }

  async close() {
    await this.#browser?.close();
  }

  async #newContext() {
    // Not headless, so that it copies to the display's clipboard as Electron does.
    this.#browser ??= await chromium.launch({
      executablePath: process.env.PLANDECK_CHROMIUM,
      headless: false,
      args: GPU_ARGS,
    });
    const context = await this.#browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    await context.addInitScript(exposeServerEvents);
    return context;
  }

  async #serve({ target, home, env, size = USUAL_SIZE }: Start, page: Page, port: string): Promise<Running> {
    const args = ['serve', ...(target ? [target] : []), '--port', port];
    const [server] = await Promise.all([
      startServing(args, { home, env, command: COMMAND }),
      page.setViewportSize(size),
    ]);
    let closing: Promise<unknown> | undefined;
    const app: ServedApp = {
      page,
      process: () => server.process,
      // The page goes first, since it stores some things as it leaves.
      close: async () => void (await (closing ??= page.goto('about:blank').finally(server.stop))),
      evaluate() {
        throw new Error('This test needs Electron itself. Mark it ELECTRON_ONLY.');
      },
    };
    this.#launched.push(app);
    this.#faults.watch(page);
    await page.goto(server.url);
    await page.locator('main').waitFor();
    return { app, page, home };
  }
}
