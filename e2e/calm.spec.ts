import { daysAgo, expect, readClipboard, readText, test } from './support/app';
import { expectAccessible } from './support/axe';

const FILE = `${daysAgo(0)}.md`;
const PLAN = `# Harbour plan — ${daysAgo(0)}

## Decisions needed

### Which paint?

The tins are in the shed.

- **Option A:** Red
- **Option B:** Blue

**Decided:** Option B — ${daysAgo(0)} 11:14

### Which brush?

- **Option A:** Wide
- **Option B:** Narrow

## Tasks

- [ ] Oil the gate
- [ ] Sweep the yard

## Drafts

### Reply to Sam

**To:** #yard

> The gate is mended.

**Sent:** ${daysAgo(1)} 16:02
`;

test('what is settled is one line, which keeps its buttons and unfolds in place', async ({ show }) => {
  const { page, folder } = await show({ [FILE]: PLAN });
  const card = (name: RegExp) => page.getByRole('group', { name });
  const [paint, brush, draft] = [card(/Which paint/), card(/Which brush/), card(/^Draft/)];
  await expect(paint.getByText('Decided: B')).toBeVisible();
  await expect(paint.getByText('11:14', { exact: true })).toBeVisible();
  await expect(draft.getByText('yesterday')).toBeVisible();
  for (const line of [paint, draft]) expect((await line.boundingBox()).height).toBeLessThan(44);
  await expectAccessible(page);

  await draft.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect.poll(readClipboard).toBe('The gate is mended.');
  await expect(draft.getByText('The gate is mended.')).toBeHidden();
  await draft.press('Enter');
  await expect(draft.getByRole('button', { name: 'Mark unsent' })).toBeVisible();

  const open = await brush.boundingBox();
  await brush.getByRole('button', { name: 'Wide' }).click();
  await expect.poll(() => readText(folder, FILE)).toContain('**Decided:** Option A');
  expect(await brush.boundingBox()).toEqual(open);

  const { y } = await paint.boundingBox();
  await paint.click({ position: { x: 60, y: 18 } });
  await expect(paint.getByText('The tins are in the shed.')).toBeVisible();
  expect((await paint.boundingBox()).y).toBe(y);

  await test.step('a card that was answered on screen folds once the user is away', async () => {
    await page.evaluate(() => {
      document.hasFocus = () => false;
      document.documentElement.matches = () => false;
      window.dispatchEvent(new Event('blur'));
      delete document.hasFocus;
      delete document.documentElement.matches;
    });
    await expect(brush.getByRole('button', { name: 'Narrow' })).toBeHidden();
    await brush.getByRole('button', { name: 'Change' }).click();
    await expect(brush.getByRole('button', { name: 'Narrow' })).toBeVisible();
  });
});

test('Find unfolds a settled card', async ({ show }) => {
  const { page } = await show({ [FILE]: PLAN });
  await expect(page.getByText('Which paint?')).toBeVisible();
  await expect(page.getByText('The tins are in the shed.')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+f');
  await page.getByRole('textbox', { name: 'Find in this plan' }).fill('tins');
  await expect(page.getByText('The tins are in the shed.')).toBeVisible();
});

test('a narrow window names its views, and a task’s menu is short', async ({ show }) => {
  const { page } = await show({ [FILE]: PLAN }, { width: 420, height: 800 });
  const views = page.getByRole('group', { name: 'View' }).getByRole('button');
  await expect(views).toHaveText(['Cockpit', 'Focus', 'Document', 'Source']);
  await expect(views.last()).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('heading', { name: 'Harbour plan', exact: true })).toBeVisible();

  await page.getByText('Oil the gate').click({ button: 'right' });
  await expect(page.getByRole('menuitem')).toHaveCount(7);
  await page.getByRole('menuitem', { name: 'Fix reading…' }).click();
  const panel = page.getByRole('dialog', { name: 'Fix reading' });
  for (const name of ['Read again with my agent', 'Check the Markdown', 'Your corrections', 'Audit'])
    await expect(panel.getByRole('button', { name })).toBeVisible();
  await panel.getByRole('button', { name: 'Not a task' }).click();
  await expect(page.getByRole('checkbox', { name: 'Oil the gate' })).toBeHidden();
});
