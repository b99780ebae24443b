import fs from 'node:fs';
import path from 'node:path';
import { daysAgo, expect, readText, test } from './support/app';

const FILE = `${daysAgo()}.md`;
const PLAN = '### Plan\r\n\r\n##### Tasks\r\n\r\n- [ ] Order the badges\r\n';

test('findings are listed, follow the file, and are fixed as previewed, with no JavaScript run', async ({
  show,
}) => {
  const script = "require('fs').writeFileSync(__dirname + '/ran', ''); module.exports = {};";
  const { page, folder } = await show({ [FILE]: PLAN, '.markdownlint.cjs': script });
  await page.getByRole('button', { name: 'Plan actions' }).click();
  await page.getByRole('menuitem', { name: 'Fix reading…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Check the Markdown' }).click();
  await expect(page.getByText('MD041/first-line-heading')).toBeVisible();
  await expect(page.getByText('.markdownlint.cjs is JavaScript')).toBeVisible();

  fs.appendFileSync(path.join(folder, FILE), '  for\r\n  #850\r\n');
  await expect(page.getByRole('group', { name: 'Changes' })).toContainText('`#850`');
  expect(readText(folder, FILE)).toContain(PLAN);
  await page.getByRole('button', { name: 'Apply fix' }).click();

  await expect(page.getByRole('heading', { name: 'Nothing to mend' })).toBeVisible();
  expect(readText(folder, FILE)).toBe(
    '# Plan\r\n\r\n## Tasks\r\n\r\n- [ ] Order the badges\r\n  for\r\n  `#850`\r\n',
  );
  expect(fs.existsSync(path.join(folder, 'ran'))).toBe(false);
  await page.keyboard.press('u');
  await expect.poll(() => readText(folder, FILE)).toBe(`${PLAN}  for\r\n  #850\r\n`);
});
