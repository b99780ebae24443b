import { rewrite } from './cockpit-plan';
import { expect, test } from './support/app';
import { expectAccessible } from './support/axe';
import { TODAY } from './support/plans';

const prose = (word: string) =>
  Array.from({ length: 30 }, (_, i) => `${word} paragraph ${i} of the report.`).join('\n\n');
const row = (cell: string) => `|${` ${cell} |`.repeat(9)}`;

const BRIEFING = `# Harbour briefing

## Summary

The harbour is calm.

## Tides

${row('Station')}
${row('---')}
${row('`northern_breakwater_gauge`')}

${prose('Tide')}

## Tasks

- [ ] Call the pilot

## Schedule

- 09:00 Sail

## Winds

${prose('Wind')}
`;

test('a briefing reads as a document, and stays as the user arranged it', async ({ launch }) => {
  const { app, page, folder, home } = await launch({ files: { [TODAY]: BRIEFING } });
  await expect(page.getByText('The harbour is calm.')).toBeInViewport();
  await expect(page.getByText('Tide paragraph 0 ')).toBeInViewport();
  const lineCounts = await page
    .locator('td code')
    .evaluateAll((all) => all.map((code) => code.getClientRects().length));
  expect(lineCounts).toEqual(Array(9).fill(1));
  await expect(page.locator('[tabindex="0"] > table')).toBeVisible();
  await expectAccessible(page);

  await page.keyboard.press('-');
  await expect(page.getByText('Wind paragraph 0 ')).toBeHidden();
  await expect(page.getByRole('checkbox')).toBeInViewport();
  // The outline must know where a section is now, although the section itself has not changed.
  rewrite(folder, BRIEFING.replace('## Tasks', `${'Slack water.\n\n'.repeat(9)}## Tasks`));
  await expect(page.getByText('Slack water.')).toHaveCount(9);
  await page.keyboard.press('Shift+O');
  await page.getByRole('menuitem', { name: 'Winds' }).click();
  await expect(page.getByText('Wind paragraph 0 ')).toBeInViewport();
  await expect(page.locator('[data-rail]')).toContainText('Sail');
  await page.keyboard.press('\\');
  await expect(page.locator('[data-rail]')).toHaveCount(0);
  await app.close();

  const { page: again } = await launch({ folder, home });
  await expect(again.getByText('Wind paragraph 0 ')).toBeVisible();
  await expect(again.getByText('Tide paragraph 0 ')).toBeHidden();
  await expect(again.getByText('Sail')).toBeVisible();
  await expect(again.locator('[data-rail]')).toHaveCount(0);
  await again.getByRole('button', { name: 'Outline' }).click();
  await again.getByRole('menuitem', { name: 'Expand all' }).click();
  await expect(again.getByText('Tide paragraph 0 ')).toBeVisible();
});

test('a reply is shown below the note that it answers', async ({ show }) => {
  const plan =
    '## Tasks\n\n- [ ] Feed the heron\n  - **Note to agent:** Which fish?\n  - **Reply:** Sprats.\n';
  const { page } = await show({ 'plan.md': plan });
  await expect(page.locator('[data-item]')).toHaveText(/Which fish\?\s*Reply: Sprats/);
});
