import fs from 'node:fs';
import path from 'node:path';
import { MORNING, TODAY } from './cockpit-plan';
import { expect, readClipboard, readText, test } from './support/app';

const files = { [TODAY]: MORNING };
const RELEASE_NOTE = 'We ship on **Friday**.\n\n```sh\nnpm run release\n```\n\nShout if that is a problem.';
const MARK = /^\*\*(Decided|Sent|Skipped):\*\*/;

const linesOf = (text) => text.split('\n').filter(Boolean);
const marksIn = (text) =>
  linesOf(text)
    .filter((line) => MARK.test(line))
    .map((line) => line.replace(/( —)? \d{4}-\d\d-\d\d .*/, ''));

test('a morning of 13 items is cleared with 17 keys and a typed word', async ({ show }) => {
  const { page, folder } = await show(files);
  await expect(page.getByRole('button', { name: '3 to decide' })).toBeVisible();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await press('j', 'b', '3', 'o');
  await page.keyboard.type('Juniper');
  await press('Enter', ...'xxxxxxx', 'c');
  await expect.poll(readClipboard).toBe(RELEASE_NOTE);
  await press('s', 'c');
  await expect.poll(readClipboard).toBe('Thank you for the review.');
  await press('s', 'x');

  await expect(page.getByText('Nothing needs you')).toBeVisible();
  await expect
    .poll(() => marksIn(readText(folder, TODAY)))
    .toEqual([
      '**Decided:** Option B',
      '**Decided:** Option C',
      '**Decided:** Juniper',
      '**Sent:**',
      '**Sent:**',
      '**Skipped:**',
    ]);
  const otherLines = linesOf(readText(folder, TODAY)).filter((line) => !MARK.test(line));
  expect(otherLines).toEqual(linesOf(MORNING.replaceAll('[ ]', '[x]')));
});

test('the pointer ticks, answers and copies, and taking it back restores the bytes', async ({ show }) => {
  const original = MORNING.replaceAll('\n', '\r\n');
  const { page, folder } = await show({ [TODAY]: original });
  const onDisk = () => readText(folder, TODAY);
  const box = page.getByRole('checkbox', { name: 'Renew the domain' });
  const friday = page.getByRole('button', { name: 'Friday', exact: true });
  const nextQuestion = page.getByRole('heading', { name: 'Keep the old importer?' });

  await friday.scrollIntoViewIfNeeded();
  const place = await nextQuestion.boundingBox();
  await friday.click();
  await expect
    .poll(onDisk)
    .toMatch(/ship\?\r\n(\r\n)?\*\*Decided:\*\* Option B — \d{4}-\d\d-\d\d \d\d:\d\d \S+\r\n/);
  await expect(friday).toHaveAttribute('aria-pressed', 'true');
  expect(await nextQuestion.boundingBox()).toEqual(place);
  await page.getByRole('button', { name: 'Change' }).click();
  await expect.poll(onDisk).toBe(original);

  await box.check();
  await expect.poll(onDisk).toBe(original.replace('[ ] Renew', '[x] Renew'));
  await expect(page.getByRole('button', { name: '1/7 done' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(onDisk).toBe(original);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(box).toBeChecked();

  const copy = page.getByRole('button', { name: 'Copy', exact: true });
  await expect(copy).toHaveCount(3);
  await copy.first().click();
  await expect.poll(readClipboard).toBe(RELEASE_NOTE);
});

test('a task is added and a note is left without the pointer', async ({ show }) => {
  const { page, folder } = await show(files);
  await expect(page.getByRole('checkbox')).toHaveCount(7);
  await page.keyboard.press('n');
  await expect(page.getByRole('textbox', { name: 'Task' })).toBeFocused();
  await page.keyboard.type('Feed the cat\n');
  await expect
    .poll(() => readText(folder, TODAY))
    .toBe(MORNING.replace('printer\n', 'printer\n- [ ] Feed the cat\n'));

  await expect(page.getByRole('group', { name: 'Task', exact: true }).last()).toBeFocused();
  await page.keyboard.press('r');
  await page.keyboard.type('Only the dry food\n');
  await expect.poll(() => readText(folder, TODAY)).toMatch(/Feed the cat\n.*Only the dry food/);
  await page.getByRole('button', { name: 'Remove note' }).click();
  await expect.poll(() => readText(folder, TODAY)).not.toContain('dry food');
});

test('a tick is painted before the write, and taken back with a reason when that fails', async ({ show }) => {
  const { page, folder } = await show(files);
  const box = page.getByRole('checkbox', { name: 'Call the bank' });
  await expect(box).toBeVisible();
  fs.rmSync(path.join(folder, TODAY));
  const isPainted = await box.evaluate(async (input) => {
    input.click();
    await Promise.resolve();
    return input.checked && !input.closest('[data-item]').hasAttribute('data-open');
  });
  expect(isPainted).toBe(true);
  await expect(page.getByRole('alert')).toContainText(TODAY);
  await expect(box).not.toBeChecked();
});

test('Focus mode shows what is open, and keeps what is closed in it', async ({ show }) => {
  const { page } = await show({ [TODAY]: '## Tasks\n\n- [x] Old\n- [ ] New\n\n## Notes\n\nProse.\n' });
  await expect(page.getByRole('checkbox')).toHaveCount(2);
  await page.keyboard.press('f');
  await expect(page.getByRole('checkbox')).toHaveCount(1);
  await expect(page.getByText('Prose.')).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'New' }).check();
  await expect(page.getByRole('heading', { name: 'Nothing needs you' })).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'New' })).toBeChecked();
});
