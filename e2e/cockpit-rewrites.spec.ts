import { MORNING, rewrite, TODAY } from './cockpit-plan';
import { daysAgo, expect, readText, test } from './support/app';

const files = { [TODAY]: MORNING };
const withNewTask = MORNING.replace('## Tasks\n\n', '## Tasks\n\n- [ ] Urgent thing\n');

test('a rewrite keeps the place, the open folds, the focus and the typing', async ({ show }) => {
  const { page, folder } = await show(files, { width: 1280, height: 500 });
  await page.getByText('Things to know').click();
  await page.getByText('Pay the printer').click();
  await page.keyboard.press('r');
  await page.keyboard.type('By card');
  const field = page.getByRole('textbox', { name: 'Note for the agent' });
  await field.evaluate((input) => input.scrollIntoView({ block: 'start' }));
  const { y } = await field.boundingBox();

  rewrite(folder, withNewTask.replace('# Morning\n', '# Morning\n\nA new\n\nintroduction.\n'));
  await expect(page.getByRole('checkbox', { name: 'Urgent thing' })).toBeAttached();
  await expect(page.getByRole('img', { name: 'New since you last looked' })).toHaveCount(1);
  expect((await field.boundingBox()).y).toBeCloseTo(y, -0.5);
  await expect(page.getByText('The lift is out')).toBeVisible();

  rewrite(folder, MORNING.replace('- [ ] Pay', '\n### Errands\n\n- [ ] Pay'));
  await expect(page.getByRole('heading', { name: 'Errands' })).toBeAttached();
  await page.keyboard.type(', please');
  await expect(page.getByRole('textbox', { name: /note/i })).toHaveValue('By card, please');
});

test('typing whose item is taken away is kept, and its keys stay out of the shortcuts', async ({ show }) => {
  const { page, folder } = await show(files);
  await page.getByRole('textbox', { name: 'Your answer' }).fill('Call it');
  const without = MORNING.replace(/### What should[^]*?noon\.\n\n/, '');
  rewrite(folder, without);
  const kept = page.getByRole('textbox', { name: 'Your unsaved answer' });
  await expect(kept).toBeFocused();
  await page.keyboard.type(' jxjx');
  await expect(kept).toHaveValue('Call it jxjx');
  expect(readText(folder, TODAY)).toBe(without);
});

test('a rewrite touches only the rows that changed', async ({ show }) => {
  const { page, folder } = await show(files);
  await expect(page.getByRole('checkbox')).toHaveCount(7);
  await page.evaluate(() => {
    window.touched = new Set();
    const note = ({ target, removedNodes }) => {
      const item = (target.closest ? target : target.parentElement).closest('[data-item]');
      if (item) window.touched.add(item.textContent.trim());
      for (const node of removedNodes)
        if (node.querySelector?.('[data-item]')) window.touched.add('a remount');
    };
    const everything = {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['class', 'data-open'],
    };
    new MutationObserver((changes) => changes.forEach(note)).observe(
      document.querySelector('main'),
      everything,
    );
  });
  rewrite(folder, withNewTask.replace('[ ] Book', '[x] Book'));
  await expect(page.getByRole('checkbox', { name: 'Book the train' })).toBeChecked();
  expect(await page.evaluate(() => [...window.touched])).toEqual(['Book the train']);
});

test.describe('a new day’s plan', () => {
  const yesterday = { [`${daysAgo(1)}.md`]: '- [ ] Old task\n' };

  test('is offered while the user is writing', async ({ show }) => {
    const { page, folder } = await show(yesterday);
    await expect(page.getByText('No plan yet')).toBeVisible();
    await page.keyboard.type('jrHalf a');
    rewrite(folder, MORNING);
    await expect(page.getByText('Today’s plan has arrived.')).toBeVisible();
    await expect(page.getByRole('textbox')).toBeFocused();
    await page.getByRole('button', { name: 'Open it' }).click();
    await expect(page.getByRole('checkbox')).toHaveCount(7);
    await expect(page.getByText('Today’s plan has arrived.')).toBeHidden();
  });

  test('opens by itself while the user is elsewhere', async ({ show }) => {
    const { page, folder } = await show(yesterday);
    await expect(page.getByText('No plan yet')).toBeVisible();
    // Playwright makes every page believe that it has the focus.
    await page.evaluate(() => void (document.hasFocus = () => false));
    rewrite(folder, MORNING);
    await expect(page.getByRole('checkbox')).toHaveCount(7);
  });
});

test('the timeline’s “now” moves at an appointment, and nothing is drawn in between', async ({ launch }) => {
  const schedule = '## Schedule\n\n- 09:00–09:30 Standup\n- 11:00 Review\n';
  const { page } = await launch({ files: { [TODAY]: schedule } });
  await page.clock.install({ time: new Date(`${daysAgo(0)}T08:00`) });
  await page.reload();
  const entries = page.getByRole('main').getByRole('listitem');
  await expect(entries).toHaveText(['Now', /Standup/, /Review/]);

  await page.clock.fastForward('01:05:00');
  await expect(entries).toHaveText([/Standup/, 'Now', /Review/]);
  await expect(entries.first()).toHaveAttribute('aria-current', 'time');

  const before = await page.getByRole('main').innerHTML();
  await page.clock.runFor('10:00');
  expect(await page.getByRole('main').innerHTML()).toBe(before);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('a rewrite stays on screen when the reply to an earlier tick comes after it', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: MORNING });
  // Only a browser has calls to hold back. In the window, replies and events come in order.
  const rewritten = page.getByRole('checkbox', { name: 'Call the baker' });
  await page.route('**/api/call/plan.act', async (route) => {
    const response = await route.fetch();
    await expect(rewritten).toBeVisible();
    await route.fulfill({ response });
  });
  await page.getByRole('checkbox', { name: 'Renew the domain' }).click();
  await expect.poll(() => readText(folder, TODAY)).toContain('[x] Renew');
  rewrite(folder, readText(folder, TODAY).replace('the bank', 'the baker'));
  await expect(page.getByText('Ticked "Renew the domain"')).toBeVisible();
  await expect(rewritten).toBeVisible();
  await page.unrouteAll();
});

test('a rewrite stays on screen when the reply to an earlier undo comes after it', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: MORNING });
  const rewritten = page.getByRole('checkbox', { name: 'Call the baker' });
  const holdBack = async (route) => {
    const response = await route.fetch();
    await expect(rewritten).toBeVisible();
    await route.fulfill({ response });
  };
  await page.route('**/api/call/plan.undo', holdBack, { times: 1 });
  await page.getByRole('checkbox', { name: 'Renew the domain' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => readText(folder, TODAY)).toBe(MORNING);
  rewrite(folder, MORNING.replace('the bank', 'the baker'));
  await expect(page.getByRole('button', { name: 'Redo' })).toBeVisible();
  await expect(rewritten).toBeVisible();
  await page.unrouteAll();
});
