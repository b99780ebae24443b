import { daysAgo, expect, readText, test } from './support/app';

const name = (ago: number) => `${daysAgo(ago)}-day-${44 - ago}.md`;
const plan = (ago: number, tasks: string) =>
  `---\ntype: daily\ndate: ${daysAgo(ago)}\n---\n\n# Day ${44 - ago} — Studio plan\n\n## Tasks\n\n${tasks}`;

const PLUMBER = '- [ ] Call the plumber\n  Ask about the back sink first\n';
const GLAZE =
  '| Task | Owner | Due | Status |\n|---|---|---|---|\n| Order the glaze | Odile | Friday | Open |\n';

test('a new day follows its series, and takes each task along whole', async ({ show }) => {
  const { page, folder } = await show({
    [name(2)]: plan(2, '- [x] Water the ferns\n'),
    [name(1)]: plan(1, `${PLUMBER}\n## Next steps\n\n${GLAZE}`),
  });
  await page.getByRole('button', { name: 'Start today’s plan' }).first().click();
  await page.getByRole('button', { name: 'Start with 2 tasks' }).click();
  await expect(page.getByText('Owner: Odile')).toBeVisible();
  expect(readText(folder, name(0))).toBe(
    plan(0, `${PLUMBER}- [ ] Order the glaze\n  - Owner: Odile\n  - Due: Friday\n`),
  );
});
