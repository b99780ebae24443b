import { reset, SCREENS } from './screens';
import { expect, test } from './support/app';
import { expectAccessible } from './support/axe';

for (const [name, open] of Object.entries(SCREENS)) {
  test(`axe finds nothing serious on ${name}`, async ({ launch }) => {
    const launched = await launch({ demo: true, size: { width: 1280, height: 800 } });
    await reset(launched.page);
    await open(launched);
    await expectAccessible(launched.page, name);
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

test('axe finds nothing serious on the first run or an empty folder', async ({ launch }) => {
  for (const [title, options] of Object.entries({
    'Welcome to Plandeck': {},
    'No plans here yet': { files: {} },
  })) {
    const { page } = await launch(options);
    await expect(page.getByRole('heading', { name: title })).toBeVisible();
    await expectAccessible(page, title);
  }
});
