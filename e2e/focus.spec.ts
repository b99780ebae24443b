import { rewrite } from './cockpit-plan';
import { expect, test } from './support/app';
import { button } from './support/drafts';
import { TODAY } from './support/plans';
import { taskRow, YARD } from './support/yard';

const PLAN = `${YARD}\n## Things to know\n\nThe roofer comes on Friday.\n`;

async function fromPalette(page, words) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox').fill(words);
  await page.keyboard.press('Enter');
}

test('the focus follows a jump from the outline', async ({ show }) => {
  const { page } = await show({ [TODAY]: PLAN });
  await button(page, 'Outline').click();
  await page.getByRole('menuitem', { name: 'Tasks' }).press('Enter');
  await expect(page.locator('[data-section]:focus')).toContainText('Feed the heron');
  await page.keyboard.press('j');
  await expect(taskRow(page, 'Feed the heron')).toBeFocused();
});

test('the focus comes back from a dialog, however that was opened', async ({ show }) => {
  const { page } = await show({ [TODAY]: PLAN });
  await taskRow(page, 'Oil the gate').focus();
  for (const [words, name] of [
    ['Settings', 'Settings'],
    ['help', 'Keyboard shortcuts'],
  ]) {
    await fromPalette(page, words);
    await page.getByRole('dialog', { name }).press('Escape');
    await expect(taskRow(page, 'Oil the gate')).toBeFocused();
  }
  await button(page, 'Plan actions').click();
  await page.getByRole('menuitem', { name: 'Open notes' }).click();
  await page.getByRole('dialog').press('Escape');
  await expect(button(page, 'Plan actions')).toBeFocused();
});

test('when the focused element goes, its item takes the focus, or else the view', async ({ show }) => {
  const { page, folder } = await show({
    [TODAY]: PLAN.replace('gate\n', 'gate\n  - **Note to agent:** Why?\n'),
  });
  await button(page, 'Remove note').press('Enter');
  await expect(taskRow(page, 'Oil the gate')).toBeFocused();
  rewrite(folder, PLAN.replace('## Tasks\n', '## Chores\n\n- [ ] Buy nails'));
  await expect(taskRow(page, 'Buy nails')).toBeVisible();
  await expect(taskRow(page, 'Oil the gate')).toBeFocused();
  rewrite(folder, PLAN.replace('## Tasks\n', '## Chores\n').replace('- [ ] Oil the gate\n', ''));
  await expect(page.getByRole('region', { name: 'Content' })).toBeFocused();
  await page.keyboard.press('v');
  await expect(page.getByRole('region', { name: 'Content' })).toBeFocused();
});

test('a search hit lands on its line, however that is drawn', async ({ show }) => {
  const many = (line) => Array.from({ length: 60 }, (_, i) => line(i)).join('');
  const plan = [
    `${YARD}\n${many((i) => `Remark ${i}.\n\n`)}An **otter** was [seen](https://example.com).\n`,
    `## Things to know\n\nThe kingfisher is back.\n\n${many((i) => `Fact ${i}.\n\n`)}The kingfisher is back.\n`,
    `## Log\n\n\`\`\`text\n${many((i) => `entry ${i}\n`)}a badger\n${many((i) => `exit ${i}\n`)}\`\`\`\n`,
    `## Stock\n\n| Item | Count |\n| - | - |\n${many((i) => `| Nail ${i} | 1 |\n`)}| Walnut | 2 |\n`,
  ].join('\n');
  const { page } = await show({ [TODAY]: plan });
  for (const word of ['otter', 'kingfisher', 'badger', 'Walnut']) {
    await button(page, 'Search').click();
    await page.getByRole('searchbox').fill(word);
    await page.getByRole('button', { name: word }).last().click();
    const isLastInView = (main, word) => {
      const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
      const range = new Range();
      for (let node; (node = walker.nextNode());) {
        const at = node.data.indexOf(word);
        if (at < 0) continue;
        range.setStart(node, at);
        range.setEnd(node, at + 1);
      }
      const { top, height } = range.getBoundingClientRect();
      return height > 0 && top > 50 && top < innerHeight - height;
    };
    await expect(page.getByRole('searchbox')).toBeHidden();
    await expect.poll(() => page.locator('main').evaluate(isLastInView, word), word).toBe(true);
  }
});

test('plain bullets among tasks share their left edge and spacing', async ({ show }) => {
  const lines = [
    '[ ] Feed the heron',
    'The gate sticks',
    '[x] Oil the gate',
    'Bins go out',
    '[ ] Sweep the yard',
  ];
  const plan = `# Plan\n\n## Tasks\n\n${lines.map((line) => `- ${line}\n`).join('')}`;
  const { page } = await show({ [TODAY]: plan }, { width: 420, height: 700 });
  const boxes = [];
  for (const line of lines) {
    const words = page.getByText(line.replace(/\[.\] /, ''), { exact: true });
    boxes.push(
      await words.evaluate((element) => {
        const range = new Range();
        range.selectNodeContents(element);
        return range.getBoundingClientRect().toJSON();
      }),
    );
  }
  expect(new Set(boxes.map(({ left }) => Math.round(left))).size).toBe(1);
  expect(new Set(boxes.slice(1).map(({ top }, i) => Math.round(top - boxes[i].top))).size).toBe(1);
});
