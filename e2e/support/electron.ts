import { createRequire } from 'node:module';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { environment, ROOT } from './cli';

/** Chromium will not start as root with its sandbox on. */
export const SANDBOX_ARGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** Xvfb has no GPU, and Chromium would start two processes to find that out. */
const GPU_ARGS =
  process.platform === 'linux' ? ['--disable-gpu', '--disable-software-rasterizer', '--in-process-gpu'] : [];

export interface Size {
  width: number;
  height: number;
}

export const electronBinary = (): string => createRequire(import.meta.url)('electron');

/** Starts the built app, or another Electron `entry`, outside any test. */
export function launchElectron({ args = [] as string[], home = '', env = {}, entry = ROOT }) {
  if (!home) throw new Error('A launch needs a home of its own.');
  return _electron.launch({
    args: [entry, ...args, ...SANDBOX_ARGS, ...GPU_ARGS],
    env: environment(home, env),
    // Playwright would otherwise force the light theme.
    colorScheme: null,
    timeout: 60_000,
  });
}

/** Calls main as the cockpit would, and gives the whole reply. */
export const callApi = (page: Page, name: string, request: unknown = null) =>
  page.evaluate(([name, request]) => window.plandeck.call(name, request).then(JSON.parse), [name, request]);

/** The app's page, once main answers it. */
export async function readyPage(app: ElectronApplication) {
  const page = await app.firstWindow();
  await page.waitForURL('plandeck://app/');
  await callApi(page, 'app.state');
  return page;
}

/** Gives the page this size, whatever the menu bar takes. */
export async function resize(app: ElectronApplication, { width, height }: Size) {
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

/** Chooses an item of the native menu by its id, which for a MenuCommand is its name. */
export const chooseMenu = (app: ElectronApplication, id: string) =>
  app.evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id);
