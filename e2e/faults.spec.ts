import { once } from 'node:events';
import fs from 'node:fs';
import { PLAN } from '../main/folder/testing/plan';
import { ELECTRON_ONLY, expect, readText, test } from './support/app';

const files = { 'plan.md': PLAN };
const TICKED = PLAN.replace('[ ] Call', '[x] Call');
const boxIn = (page) => page.getByRole('checkbox', { name: 'Call the bank' });

test('on a read-only file the box goes back, and the user is told why', async ({ show }) => {
  const { page, folder } = await show(files);
  fs.chmodSync(`${folder}/plan.md`, 0o444);
  await boxIn(page).click();
  await expect(page.getByText('Cannot write plan.md: it is read-only.').first()).toBeVisible();
  await expect(boxIn(page)).not.toBeChecked();
  expect(readText(folder, 'plan.md')).toBe(PLAN);

  fs.chmodSync(`${folder}/plan.md`, 0o644);
  await boxIn(page).click();
  await expect.poll(() => readText(folder, 'plan.md')).toBe(TICKED);
});

test('and so on a full disk', ELECTRON_ONLY, async ({ launch }) => {
  const { app, page, folder } = await launch({ files });
  await app.evaluate(async (_, file) => {
    const handle = await process.getBuiltinModule('node:fs/promises').open(file);
    Object.getPrototypeOf(handle).sync = () => Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' }));
    await handle.close();
  }, `${folder}/plan.md`);
  await boxIn(page).click();
  await expect(page.getByText('Cannot write plan.md: the disk is full.').first()).toBeVisible();
  await expect(boxIn(page)).not.toBeChecked();
  expect([readText(folder, 'plan.md'), fs.readdirSync(folder)]).toEqual([PLAN, ['plan.md']]);
});

test('a folder that vanishes leaves its plan on screen, and works again when it returns', async ({
  show,
  tempFolder,
}) => {
  const { page, folder } = await show(files);
  const away = `${tempFolder()}/away`;
  await expect(boxIn(page)).toBeVisible();
  fs.renameSync(folder, away);
  await expect(page.getByText('This is the plan as it was last read')).toBeVisible();
  await expect(boxIn(page)).toBeVisible();

  fs.renameSync(away, folder);
  await expect(page.getByText('This is the plan as it was last read')).toBeHidden();
  await boxIn(page).click();
  await expect.poll(() => readText(folder, 'plan.md')).toBe(TICKED);
});

test('after the app is killed, its last click can still be undone', async ({ launch }) => {
  const { app, page, folder, home } = await launch({ files });
  await boxIn(page).click();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeVisible();
  const killed = app.process();
  killed.kill('SIGKILL');
  await once(killed, 'exit');

  const again = await launch({ folder, home });
  await expect(boxIn(again.page)).toBeChecked();
  await again.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => readText(folder, 'plan.md')).toBe(PLAN);
});

for (const [name, content, message] of [
  ['too large', PLAN + 'More.\n'.repeat(400_000), /plan\.md is too large.*2 MB/],
  ['too deeply nested', `${PLAN}\n${'>'.repeat(5_000)} Deep\n`, /plan\.md.*nested past the limit/],
] as const) {
  test(`a plan that is ${name} shows as text, and is a plan again once mended`, async ({ show }) => {
    const { page, folder } = await show({ 'plan.md': content });
    await expect(page.getByText(message).first()).toBeVisible();
    await expect(page.getByText('- [ ] Call the bank').first()).toBeVisible();
    await expect(page.getByRole('checkbox')).toHaveCount(0);
    fs.writeFileSync(`${folder}/plan.md`, PLAN);
    await expect(boxIn(page)).toBeVisible();
  });
}
