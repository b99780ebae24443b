import { reset, SCREENS } from './screens';
import { ELECTRON_ONLY, expect, test } from './support/app';
import { expectAccessible, LAYERS } from './support/axe';

const HALF = Object.keys(SCREENS).length / 2;

const OPEN_FROM_ANYWHERE = ['source', 'inbox', 'search', 'audit'];
/** These are reached by keys, from the top of the plan. */
const KEYED = ['lost click', 'always'];

/** Gets ready for the next screen. After a reload axe starts cold, so there is none where less will do. */
async function leave(page, next: string) {
  if (OPEN_FROM_ANYWHERE.includes(next)) return;
  if ((await page.locator(LAYERS).count()) === 0) return reset(page);
  await page.keyboard.press('Escape');
  await expect(page.locator(LAYERS)).toHaveCount(0);
  if (KEYED.includes(next)) await reset(page);
}

// One window serves many screens, and two of them share the work.
test.describe.configure({ mode: 'parallel', timeout: 300_000 });

for (const screens of [Object.entries(SCREENS).slice(0, HALF), Object.entries(SCREENS).slice(HALF)]) {
  test(`axe finds nothing serious on ${screens.map(([name]) => name).join(', ')}`, async ({ launch }) => {
    const launched = await launch({ demo: true, size: { width: 1280, height: 800 } });
    for (const [name, open] of screens) {
      await test.step(name, async () => {
        await leave(launched.page, name);
        await open(launched);
        await expectAccessible(launched.page, name);
      });
    }
  });
}

test('axe finds nothing serious on a cleared plan in a narrow window', async ({ launch }) => {
  const { page } = await launch({ demo: true, size: { width: 420, height: 800 } });
  await reset(page);
  await page.keyboard.type('jrA note\nabaxxxxxxxsx');
  await expect(page.getByRole('button', { name: '1 to send' })).toBeVisible();
  await expectAccessible(page, 'cleared');
  await page.getByRole('button', { name: 'Sidebar' }).click();
  await expectAccessible(page, 'drawer');
});

// `plandeck serve` always has a folder, so it has no first run.
test('axe finds nothing serious on the first run', ELECTRON_ONLY, async ({ launch }) => {
  const { page } = await launch();
  await expect(page.getByRole('heading', { name: 'Welcome to Plandeck' })).toBeVisible();
  await expectAccessible(page);
});

test('axe finds nothing serious on an empty folder', async ({ show }) => {
  const { page } = await show({});
  await expect(page.getByRole('heading', { name: 'No plans here yet' })).toBeVisible();
  await expectAccessible(page);
});
