import fs from 'node:fs';
import { PLAN } from '../main/folder/testing/plan';
import { callApi, daysAgo, expect, readText, test } from './support/app';

const files = { 'plan.md': PLAN };
const withTask = (text: string) => PLAN.replace('- [ ] Call', `- [ ] ${text}\n- [ ] Call`);
const rescan = (page) => callApi(page, 'folder.rescan');

test('typing stays when the file reloads', async ({ show }) => {
  const { page, folder } = await show(files);
  await page.getByRole('button', { name: 'Other…' }).click();
  await page.keyboard.type('Only after ');
  fs.writeFileSync(`${folder}/plan.md`, withTask('Pay the rent'));
  await expect(page.getByRole('checkbox', { name: 'Pay the rent' })).toBeVisible();
  await page.keyboard.type('the review\n');
  await expect.poll(() => readText(folder, 'plan.md')).toContain('**Decided:** Only after the review');
});

for (const [name, begin] of [
  ['truncated', fs.truncateSync],
  ['unlinked', fs.rmSync],
] as const) {
  test(`a file that is ${name} and then written shows no blank, and keeps its place`, async ({ show }) => {
    const long = `# Plan\n\n## Tasks\n\n${Array.from({ length: 80 }, (_, n) => `- [ ] Chore ${n}.\n`).join('')}`;
    const { page, folder } = await show({ 'plan.md': long });
    const box = page.getByRole('checkbox', { name: 'Chore 70.' });
    await box.focus();
    const element = await box.elementHandle();

    begin(`${folder}/plan.md`);
    await rescan(page);
    fs.writeFileSync(`${folder}/plan.md`, `${long}- [ ] One more\n`);
    await expect(page.getByRole('checkbox', { name: 'One more' })).toBeAttached();
    expect(await element.evaluate((node) => node === document.activeElement)).toBe(true);
    await expect(box).toBeInViewport();
  });
}

test('a new mtime sends the window nothing', async ({ show }) => {
  const { page, folder } = await show(files);
  await expect(page.getByRole('checkbox', { name: 'Call the bank' })).toBeVisible();
  await page.evaluate(() => {
    window.texts = [];
    const keep = (json) => window.texts.push(JSON.parse(json).text);
    if (window.plandeck) window.plandeck.on('plan.changed', keep);
    else window.serverEvents.addEventListener('plan.changed', ({ data }) => keep(data));
  });
  fs.utimesSync(`${folder}/plan.md`, 1000, 1000);
  await rescan(page);
  fs.writeFileSync(`${folder}/plan.md`, withTask('Pay the rent'));
  await expect.poll(() => page.evaluate(() => window.texts)).toEqual([withTask('Pay the rent')]);
});

test('polling follows the file too', async ({ show }) => {
  const { page, folder } = await show(files);
  await callApi(page, 'settings.update', { polling: true });
  for (const task of ['Pay the rent', 'Feed the cat']) {
    fs.writeFileSync(`${folder}/plan.md`, withTask(task));
    await expect(page.getByRole('checkbox', { name: task })).toBeVisible();
  }
});

test('the new day’s plan is offered to a user who is typing, and takes nothing away', async ({ show }) => {
  const { page, folder } = await show({ [`${daysAgo(1)}.md`]: PLAN });
  await page.getByRole('button', { name: 'Other…' }).click();
  await page.keyboard.type('Half a thought');
  fs.writeFileSync(`${folder}/${daysAgo(0)}.md`, '# Today\n\n- [ ] Pay the rent\n');
  await expect(page.getByText('Today’s plan has arrived')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Your answer' })).toHaveValue('Half a thought');
  await page.getByRole('button', { name: 'Open it' }).click();
  await expect(page.getByRole('checkbox', { name: 'Pay the rent' })).toBeVisible();
});

test('a conflict copy is flagged on the plan that it belongs to', async ({ show }) => {
  const { page, folder } = await show(files);
  await expect(page.getByRole('checkbox', { name: 'Call the bank' })).toBeVisible();
  fs.writeFileSync(`${folder}/plan.sync-conflict-20260429-111400-ABCDEF7.md`, withTask('Pay the rent'));
  await page.getByRole('button', { name: 'Open the other version' }).click();
  await expect(page.getByText('conflict copy of plan.md')).toBeVisible();
});
