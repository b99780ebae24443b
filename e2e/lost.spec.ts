import fs from 'node:fs';
import { PLAN } from '../main/folder/testing/plan';
import { expect, readText, runCli, test } from './support/app';

const files = { 'plan.md': PLAN };
const STALE = PLAN.replace('Nothing yet.', 'The agent was here.');

test('clicks that a rewrite drops are listed, and come back in one click', async ({ show }) => {
  const { page, folder } = await show(files);
  const plan = () => readText(folder, 'plan.md');
  await page.getByRole('checkbox', { name: 'Call the bank' }).click();
  await page.getByRole('button', { name: 'Not this week' }).click();
  await page.getByRole('button', { name: 'Mark sent' }).click();
  await expect.poll(plan).toContain('**Sent:**');
  const clicked = plan();

  fs.writeFileSync(`${folder}/plan.md`, STALE);
  await expect(page.getByText('A rewrite dropped 3 of your actions')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Dropped actions' })).toContainText('Call the bank');
  await expect(page.getByRole('checkbox', { name: 'Call the bank' })).not.toBeChecked();
  await expect(page.getByText('no longer marked in the file')).toBeVisible();

  await page.getByRole('button', { name: 'Restore all' }).click();
  await expect.poll(plan).toBe(clicked.replace('Nothing yet.', 'The agent was here.'));
  await expect(page.getByText('Restored 3 actions')).toBeVisible();
  await expect(page.getByText('A rewrite dropped')).toBeHidden();
  await page.keyboard.press('u');
  await expect.poll(plan).toBe(STALE);
});

test('a loss while the app was closed is noticed, and each can be restored or dismissed', async ({
  launch,
  tempFolder,
}) => {
  const [folder, home] = [tempFolder(files), tempFolder()];
  const file = `${folder}/plan.md`;
  const { tasks } = JSON.parse((await runCli(['parse', file, '--json'])).stdout);
  for (const { id } of tasks) await runCli(['done', file, id], { home });
  fs.writeFileSync(file, STALE.replace('- [/] Water the plants\n', ''));

  const { page } = await launch({ folder, home });
  await page.getByRole('button', { name: /^Dismiss: .*Call the bank/ }).click();
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect.poll(() => readText(file)).toContain('- [ ] Call the bank\n- [x] Book the room');
  await expect(page.getByText('A rewrite dropped')).toBeHidden();

  await page.getByText('1 action of yours on items since removed').click();
  await expect(page.getByText('Water the plants')).toBeVisible();
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(page.getByText('Water the plants')).toBeHidden();
});

test('undo and redo work after the agent has changed other lines', async ({ show }) => {
  const { page, folder } = await show(files);
  const plan = () => readText(folder, 'plan.md');
  const withNewTask = (text: string) => text.replace('- [ ] Call', '- [ ] Pay the rent\n- [ ] Call');
  await page.getByRole('checkbox', { name: 'Water the plants' }).click();
  await page.getByRole('button', { name: 'Not this week' }).click();
  await expect.poll(plan).toContain('**Decided:**');
  const rewritten = withNewTask(plan());
  fs.writeFileSync(`${folder}/plan.md`, rewritten);
  await expect(page.getByRole('checkbox', { name: 'Pay the rent' })).toBeVisible();

  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(plan).toBe(withNewTask(PLAN));
  await expect(page.getByRole('checkbox', { name: 'Water the plants' })).not.toBeChecked();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect.poll(plan).toBe(rewritten);
  await expect(page.getByText('A rewrite dropped')).toBeHidden();
});
