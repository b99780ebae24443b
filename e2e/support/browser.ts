import type { Page } from '@playwright/test';
import { test as base } from './app';
import { startServing, type CliOptions } from './cli';

interface Fixtures {
  /** Runs a `plandeck` command that serves, until the test ends. */
  serve(args: string[], options?: CliOptions): ReturnType<typeof startServing>;
  /** Opens a URL in the system's Chromium, for a test of the server itself or of two pages at once. */
  visit(url: string): Promise<Page>;
}

export const test = base.extend<Fixtures>({
  async serve({ tempFolder }, use) {
    const servers: Awaited<ReturnType<typeof startServing>>[] = [];
    await use(async (args, options) => {
      servers.push(await startServing(args, { home: tempFolder(), ...options }));
      return servers.at(-1);
    });
    for (const server of servers) await server.stop();
  },

  async visit({ browser, pageFaults }, use) {
    const pages: Page[] = [];
    await use(async (url) => {
      const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
      pages.push(page);
      pageFaults.watch(page);
      await page.goto(url);
      return page;
    });
    for (const page of pages) await page.close();
  },
});
