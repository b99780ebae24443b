import fs from 'node:fs';
import path from 'node:path';
import type { ElectronApplication } from '@playwright/test';
import { callApi, daysAgo, ELECTRON_ONLY, expect, readText, test as base } from './support/app';
import { ROOT } from './support/cli';
import { launchElectron } from './support/electron';

const TODAY = `${daysAgo(0)}.md`;
const MARKUP = '</script><img src=x onerror=alert(1)>';
const decision = (question: string, first: string, second: string) =>
  `### ${question}\n\n**Option A:** ${first}\n**Option B:** ${second}\n\n`;
const plan = (tasks: string[], ...decisions: string[]) =>
  `# Today\n\n## Decisions needed\n\n${decisions.join('')}## Tasks\n\n${tasks.map((task) => `- ${task}\n`).join('')}`;

/** Launches an app that stays at its picture until `release` is called. */
const test = base.extend({
  async relaunch({ pageFaults }, use) {
    const apps: ElectronApplication[] = [];
    await use(async (home: string, ...args: string[]) => {
      const app = await launchElectron({ home, args, entry: path.join(ROOT, 'e2e/support/held-start.mjs') });
      apps.push(app);
      const page = await app.firstWindow();
      pageFaults.watch(page);
      await page.waitForURL('plandeck://app/');
      const picture = page.locator('#picture');
      async function release() {
        await app.evaluate(() => globalThis.answerCalls());
        await expect(picture).toHaveCount(0);
      }
      return { app, page, picture, release };
    });
    for (const app of apps) await app.close();
  },
});

const labelled = (label: string) => `[aria-label="${label}"]`;

test(
  'clicks on the last picture go to the items that it showed',
  ELECTRON_ONLY,
  async ({ launch, relaunch }) => {
    const [lunch, venue] = [decision('Lunch?', 'Soup', 'Noodles'), decision('Venue?', 'Roof', 'Cellar')];
    const tasks = [
      '[ ] Oil the gate',
      '[ ] Pay Ines 40',
      '[ ] Feed the cat',
      '[ ] Sweep',
      `[ ] Quote \`${MARKUP}\``,
    ];
    const {
      app,
      page: before,
      home,
      folder,
    } = await launch({ files: { [TODAY]: plan(tasks, lunch, venue) } });
    await expect(before.getByRole('checkbox', { name: 'Sweep' })).toBeVisible();
    await expect.poll(() => fs.existsSync(path.join(home, 'pictures/plan.json'))).toBe(true);
    await app.close();

    // Every line moves, one task is reworded, one is done already, and two options trade places.
    const later = [
      '[ ] Call the bank',
      '[ ] Sweep',
      '[x] Feed the cat',
      '[ ] Pay Ines 400',
      '[ ] Oil the gate',
    ];
    const rewritten = plan(later, decision('Venue?', 'Cellar', 'Roof'), lunch);
    fs.writeFileSync(path.join(folder, TODAY), rewritten);

    const { page, picture, release } = await relaunch(home, folder);
    await expect(picture.locator('code')).toHaveText(MARKUP);
    await expect(picture.locator('img, script')).toHaveCount(0);
    for (const label of ['Sweep', 'Oil the gate', 'Pay Ines 40', 'Feed the cat', 'Noodles', 'Roof', 'Sweep'])
      await picture.locator(labelled(label)).click();
    await expect(picture.locator(labelled('Oil the gate'))).toBeChecked();
    expect(readText(folder, TODAY)).toBe(rewritten);

    await release();
    await expect(
      page.getByText(/Your click on “Pay Ines 40” and “Feed the cat” and “Roof” was not/).first(),
    ).toBeVisible();
    await expect.poll(() => readText(folder, TODAY)).toMatch(/Lunch\?\n+\*\*Decided:\*\* Option B/);
    const written = readText(folder, TODAY);
    expect(written.match(/Decided/g)).toHaveLength(1);
    expect(written.match(/^- .*/gm)).toEqual(
      [...later.slice(0, -1), '[x] Oil the gate'].map((task) => `- ${task}`),
    );
  },
);

test(
  'the Inbox has a picture too, and a damaged one is passed over',
  ELECTRON_ONLY,
  async ({ launch, relaunch, tempFolder }) => {
    const other = tempFolder({ [TODAY]: '# Today\n\n## Tasks\n\n- [ ] Oil the gate\n' });
    const first = await launch({ files: { [TODAY]: plan([], decision('Lunch?', 'Soup', 'Noodles')) } });
    const { home, folder } = first;
    await callApi(first.page, 'folders.add', { root: other });
    await first.page.getByRole('button', { name: /^Inbox/ }).click();
    await expect(first.page.getByRole('region', { name: 'Rows' })).toContainText('Oil the gate');
    await expect(first.page.getByRole('button', { name: 'Noodles', exact: true })).toBeVisible();
    await first.app.close();

    const { app, page, picture, release } = await relaunch(home);
    await picture.locator(labelled('Noodles')).click();
    await release();
    await expect.poll(() => readText(folder, TODAY)).toContain('**Decided:** Option B');
    await expect(page.getByRole('heading', { name: 'Inbox' })).toBeVisible();
    await app.close();

    fs.truncateSync(path.join(home, 'pictures/inbox.json'), 500);
    const damaged = await relaunch(home);
    await expect(damaged.picture).toHaveCount(0);
    await damaged.release();
    await expect(damaged.page.getByRole('region', { name: 'Rows' })).toContainText('Oil the gate');
  },
);
