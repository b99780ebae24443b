import path from 'node:path';
import { reset, SCREENS, setTheme } from '../screens';
import { daysAgo, expect, resize, runCli, test } from '../support/app';
import { spawnCli } from '../support/cli';
import { rowTexts } from '../support/inbox';

const WIDE = { width: 1280, height: 800 };
const NARROW = { width: 420, height: 800 };

const IMAGES = [
  { name: 'cockpit', screen: 'cockpit', theme: 'light', size: WIDE },
  { name: 'drafts', screen: 'drafts', theme: 'dark', size: WIDE },
  { name: 'docked', screen: 'focus', theme: 'dark', size: NARROW },
] as const;

test('the README’s picture of the Inbox, with an agent waiting', async ({ launch }) => {
  const launched = await launch({ demo: true, size: { width: 1400, height: 860 } });
  const { page, folder, home } = launched;
  await setTheme(page, 'light');
  const plan = path.join(folder, `${daysAgo(0)}.md`);
  const { decisions } = JSON.parse((await runCli(['parse', plan, '--json'])).stdout);
  const agent = spawnCli(['wait', plan, decisions[0].id, '--timeout', '120'], { home });
  try {
    await expect
      .poll(async () => (await runCli(['inbox', folder, '--json'], { home })).stdout)
      .toContain('"blocked"');
    await page.mouse.move(0, 0);
    await SCREENS.inbox(launched);
    await expect(rowTexts(page, 'An agent is waiting')).toHaveCount(1);
    await page.screenshot({ path: 'docs/images/inbox.png', animations: 'disabled' });
  } finally {
    agent.kill();
  }
});

test('the pictures of the manual', async ({ launch }) => {
  const launched = await launch({ demo: true });
  const { app, page } = launched;
  // Mid-morning, so that the timeline has a past and a future.
  await page.clock.setFixedTime(new Date(`${daysAgo(0)}T10:20`));
  for (const { name, screen, theme, size } of IMAGES) {
    await resize(app, size);
    await setTheme(page, theme);
    await reset(page);
    await page.mouse.move(0, 0);
    await SCREENS[screen](launched);
    await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
  }
});
