import { daysAgo, expect, readText, test } from './support/app';
import { chooseRow, openInbox, rowTexts } from './support/inbox';

const [TODAY, YESTERDAY] = [0, 1].map((days) => `${daysAgo(days)}.md`);
const question = (text: string) =>
  `## Decisions needed\n\n### ${text}\n\n**Option A:** Oak\n**Option B:** Pine\n\n`;
const DRAFT =
  '## Drafts\n\n### Kiln note\n\n**To:** odile@example.com\n\n> The kiln is fixed and firing starts on Monday.\n';

const FILES = {
  [YESTERDAY]: `# Plan\n\n${question('Which wood for the shelves?')}## Tasks\n\n- [ ] Order the blue glaze\n- [ ] Paint the north wall of the shed\n\n${DRAFT}\n**Sent:** 09:00\n`,
  [TODAY]: `# Plan\n\n${question('Which wood for the new shelves?')}## Tasks\n\n- [x] Order the blue glaze\n- [x] Paint the back wall of the shed\n\n${DRAFT}`,
};

test('what is settled on one day says so on the other’s page, whose file stays as it was', async ({
  show,
}) => {
  const { page, folder } = await show(FILES);
  await expect(page.getByRole('button', { name: 'Sent yesterday' })).toBeVisible();
  await expect(page.getByText('A message much like this was already sent')).toBeVisible();
  await page.getByRole('button', { name: /Oak/ }).click();
  await expect(page.getByText('Nothing needs you')).toBeVisible();

  await page.getByRole('button', { name: 'Sent yesterday' }).click();
  const decision = page.getByRole('group', { name: 'Decision: Which wood for the shelves?' });
  await expect(decision).toContainText('Answered today: Oak');
  await expect(page.getByRole('button', { name: 'Done today' })).toBeVisible();
  await expect(page.getByRole('button', { name: '1 to decide' })).toBeHidden();

  await decision.getByRole('button', { name: 'Not the same' }).click();
  await expect(page.getByRole('button', { name: '1 to decide' })).toBeVisible();
  await page.keyboard.press('u');
  await expect(decision).toContainText('Answered today: Oak');
  expect(readText(folder, YESTERDAY)).toBe(FILES[YESTERDAY]);
});

test('a task that may be a done one is shown, until the user says that it is the same', async ({ show }) => {
  const { page } = await show(FILES);
  await openInbox(page);
  await chooseRow(page, 'Paint the north wall');
  await expect(page.getByText('May be the same as “Paint the back wall of the shed”')).toBeVisible();
  await page.getByRole('button', { name: 'Same item' }).click();
  await expect(rowTexts(page)).toHaveText(['Which wood for the new shelves?']);
});
