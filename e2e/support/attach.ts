import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { spawnCli, type CliOptions } from './cli';

/**
 * Runs a command that opens the window with remote debugging on, and drives that window. This is the way into
 * an app that Playwright did not start, or whose fuses forbid the --inspect that it would use.
 */
export async function withWindowOf(
  args: string[],
  options: CliOptions,
  drive: (page: Page) => Promise<void>,
) {
  const child = spawnCli(args, options);
  const exited = once(child, 'exit');
  try {
    let stderr = '';
    const endpoint = await new Promise<string>((resolve, reject) => {
      child.stderr.on('data', (chunk) => {
        const found = (stderr += chunk).match(/listening on (ws:\S+)\n/);
        if (found) resolve(found[1]);
        else if (stderr.includes('cannot open')) reject(new Error(stderr));
      });
      exited.then(() => reject(new Error(`It stopped without opening a window:\n${stderr}`)), reject);
    });
    const browser = await chromium.connectOverCDP(endpoint);
    const [context] = browser.contexts();
    await drive(context.pages()[0] ?? (await context.waitForEvent('page')));
    await browser.close();
  } finally {
    child.kill();
    await exited;
  }
}
