import fs from 'node:fs';
import path from 'node:path';
import { callApi, expect, NO_ENGINE } from './support/app';
import { expectAccessible } from './support/axe';
import { test } from './support/browser';
import { isServed } from './support/engine';
import { recordOpening } from './support/opener';
import { TODAY } from './support/plans';

const filler = (word: string) => Array.from({ length: 60 }, (_, i) => `${word} paragraph ${i}.`).join('\n\n');
const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40"/></svg>';

const FILES = {
  [TODAY]: `# Today

## Background

${filler('Morning')}

See [the guide](guides/Launch%20day.md#evening), [[launch day#Evening|tonight]], \`guides/Launch day.md\` and [the start](#background).

Also [gone](gone.md), [no heading](#nowhere), [the script](run.sh), [above](../secret.md) and \`other.md\`.

![A square](art/square.svg) ![[deep.svg|20]] ![Stolen](../secret.svg) ![Linked](link.svg) ![Damaged](art/bad.png)

${filler('Noon')}
`,
  'guides/Launch day.md': `# Launch day\n\n## Morning\n\n${filler('Early')}\n\n## Evening\n\n${filler('Late')}\n`,
  'run.sh': 'exit 1',
  'art/square.svg': SQUARE,
  'art/more/deep.svg': SQUARE,
  'art/bad.png': 'no image',
};

const link = (page, name: string) => page.getByRole('link', { name, exact: true });
const scrollOf = (page) => page.locator('[data-scroller]').evaluate((view) => view.scrollTop);

async function scrollToLinks(page) {
  await expect(page.getByRole('img', { name: 'deep.svg' })).toBeVisible();
  await link(page, 'the guide').evaluate((element) => element.scrollIntoView({ block: 'center' }));
  return scrollOf(page);
}

async function expectBackAt(page, top: number) {
  await expect(link(page, 'the guide')).toBeInViewport();
  await expect.poll(() => scrollOf(page)).toBe(top);
}

test('links open in place, Back and Forward retrace them, and nothing leaves the folder', async ({
  show,
  tempFolder,
}) => {
  const inside = Object.entries(FILES).map(([name, text]) => [`plans/${name}`, text]);
  const outer = tempFolder({ ...Object.fromEntries(inside), 'secret.md': '# Secret', 'secret.svg': SQUARE });
  const folder = path.join(outer, 'plans');
  fs.symlinkSync('../secret.svg', path.join(folder, 'link.svg'));
  const { app, page } = await show(folder);
  const opened = await recordOpening(app);
  const top = await scrollToLinks(page);
  const evening = page.getByText('Late paragraph 0.');

  await link(page, 'the guide').click();
  await expect(evening).toBeInViewport();
  await page.keyboard.press('Alt+ArrowLeft');
  await expectBackAt(page, top);
  await page.keyboard.press('Alt+ArrowRight');
  await expect(evening).toBeInViewport();
  const input = await page.context().newCDPSession(page);
  for (const type of ['mousePressed', 'mouseReleased'])
    await input.send('Input.dispatchMouseEvent', { type, button: 'back', x: 600, y: 300, clickCount: 1 });
  await expectBackAt(page, top);

  for (const [name, text] of [
    ['tonight', 'Late paragraph 0.'],
    ['guides/Launch day.md', 'Early paragraph 0.'],
    ['the start', 'Morning paragraph 0.'],
  ]) {
    await link(page, name).click();
    await expect(page.getByText(text)).toBeInViewport();
    await page.keyboard.press('Alt+ArrowLeft');
    await expectBackAt(page, top);
  }

  for (const name of ['gone.md', '../secret.md', '../secret.svg', 'link.svg'])
    await expect(page.getByTitle(`${name} is not in this folder`)).toBeVisible();
  await expect(page.getByTitle('This file has no “nowhere”')).toHaveText('no heading');
  await expect(link(page, 'other.md')).toHaveCount(0);
  await link(page, 'the script').click();
  if (isServed(app)) await expect(page.getByText('Only the desktop app can show run.sh')).toBeVisible();
  else await expect.poll(opened).toEqual([`showItemInFolder ${path.join(folder, 'run.sh')}`]);

  await expect(page.getByText('It is damaged, or not an image.')).toBeVisible();
  const widths = await page.locator('main img').evaluateAll((images) => images.map(({ width }) => width));
  expect(widths).toEqual([40, 20]);
  for (const name of isServed(app) ? ['linked.image'] : ['linked.image', 'linked.reveal'])
    for (const file of ['../secret.svg', 'link.svg', path.join(outer, 'secret.svg')])
      expect(await callApi(page, name, { path: file })).toMatchObject({ ok: false, code: 'invalid' });
  expect(await callApi(page, 'linked.image', { path: 'run.sh' })).toMatchObject({ ok: false });

  fs.writeFileSync(path.join(folder, 'gone.md'), '# Found');
  await expect(link(page, 'gone')).toBeVisible();
  await expectAccessible(page);
});

test(
  'in a browser the address names the plan, and reload and Back work',
  NO_ENGINE,
  async ({ serve, visit, tempFolder }) => {
    const page = await visit((await serve(['serve', tempFolder(FILES)])).url);
    const named = () => new URL(page.url()).searchParams.get('plan');
    const top = await scrollToLinks(page);
    expect(named()).toBe(TODAY);

    await link(page, 'the guide').click();
    await expect(page.getByText('Late paragraph 0.')).toBeInViewport();
    expect(named()).toBe('guides/Launch day.md');
    await page.reload();
    await expect(page.getByText('Late paragraph 0.')).toBeInViewport();
    await page.goBack();
    await expectBackAt(page, top);
    expect(named()).toBe(TODAY);
  },
);
