import type { ChildProcess } from 'node:child_process';
import type { ElectronApplication, Page } from '@playwright/test';

export interface Size {
  width: number;
  height: number;
}

/** Marks a test that needs Electron itself, as in `test('…', ELECTRON_ONLY, async ({ launch }) => …)`. */
export const ELECTRON_ONLY = { tag: '@electron' };

/** Marks a test of a window spec that uses neither `show` nor `launch`, so that it runs once and not in each engine. */
export const NO_ENGINE = { tag: '@no-engine' };

/** What stands behind a page. In Chromium it is `plandeck serve`, which has no `evaluate`. */
export type App = ElectronApplication | ServedApp;

export interface ServedApp {
  page: Page;
  process(): ChildProcess;
  close(): Promise<void>;
  evaluate(): never;
}

export const isServed = (app: App): app is ServedApp => 'page' in app;

export interface Running {
  app: App;
  page: Page;
  home: string;
}

export interface Start {
  /** A folder, a file or `--demo`. Without one, the app opens what `home` remembers. */
  target?: string;
  home: string;
  env?: Record<string, string>;
  args?: string[];
  size?: Size;
}

/** Where a window test runs. Each worker has one, which reports what goes wrong in its pages to `PageFaults`. */
export interface Engine {
  /** An app of the test's own. */
  launch(start: Start): Promise<Running>;
  /** A folder, in whatever the engine can share between tests. `home` is empty, and there to be used if needed. */
  show(start: Start): Promise<Running>;
  /** Closes what one test opened. */
  endTest(): Promise<void>;
  close(): Promise<void>;
}

/** Calls main as the cockpit would, and gives the whole reply. */
export const callApi = (page: Page, name: string, request: unknown = null) =>
  page.evaluate(
    async ([name, request]) => {
      if (window.plandeck) return JSON.parse(await window.plandeck.call(name, request));
      const headers = { authorization: `Bearer ${new URLSearchParams(location.search).get('token')}` };
      const body = JSON.stringify(request);
      return (await fetch(`/api/call/${name}`, { method: 'POST', headers, body })).json();
    },
    [name, request],
  );

/** Gives the page this size, whatever the menu bar takes. */
export async function resize(app: App, { width, height }: Size) {
  if (isServed(app)) return app.page.setViewportSize({ width, height });
  const page = await app.firstWindow();
  // The menu bar comes with the app's first answer.
  await callApi(page, 'app.state');
  await app.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
    [width, height],
  );
  await page.waitForFunction((size) => innerWidth === size.width && innerHeight === size.height, {
    width,
    height,
  });
}

/**
 * Chooses an item of the native menu by its id, which for a MenuCommand is its name. A browser has no such menu,
 * so there the page is given the event that the menu sends.
 */
export async function chooseMenu(app: App, id: string) {
  if (!isServed(app))
    return app.evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id);
  await app.page.locator('main').waitFor();
  await app.page.evaluate(
    (data) => void window.serverEvents.dispatchEvent(new MessageEvent('app.command', { data })),
    JSON.stringify(id),
  );
}
