import { reset, SCREENS, setTheme } from '../screens';
import { daysAgo, resize, test } from '../support/app';

const WIDE = { width: 1280, height: 800 };
const NARROW = { width: 420, height: 800 };

const IMAGES = [
  { name: 'inbox', screen: 'inbox', theme: 'light', size: WIDE },
  { name: 'cockpit', screen: 'cockpit', theme: 'light', size: WIDE },
  { name: 'drafts', screen: 'drafts', theme: 'dark', size: WIDE },
  { name: 'palette', screen: 'palette', theme: 'light', size: WIDE },
  { name: 'docked', screen: 'focus', theme: 'dark', size: NARROW },
] as const;

test('the pictures of the README and the manual', async ({ launch }) => {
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
