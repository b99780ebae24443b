import { createRequire } from 'node:module';
import { _electron, type ElectronApplication } from '@playwright/test';
import { environment, ROOT } from './cli';
import { callApi } from './engine';

/** Chromium will not start as root with its sandbox on. */
export const SANDBOX_ARGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** Xvfb has no GPU, and Chromium would start two processes to find that out. */
export const GPU_ARGS =
  process.platform === 'linux' ? ['--disable-gpu', '--disable-software-rasterizer', '--in-process-gpu'] : [];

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

/** The app's page, once main answers it. */
export async function readyPage(app: ElectronApplication) {
  const page = await app.firstWindow();
  await page.waitForURL('plandeck://app/');
  // A launch may begin with a picture of the last one, and main answers only once the app's script has loaded.
  await page.waitForLoadState('domcontentloaded');
  await page.locator('#picture').waitFor({ state: 'detached' });
  await callApi(page, 'app.state');
  return page;
}
