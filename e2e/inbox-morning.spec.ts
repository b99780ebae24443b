import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { daysAgo, ELECTRON_ONLY, expect, readClipboard, readText, runCli, test } from './support/app';
import { spawnCli } from './support/cli';
import { expectChosen, list, row, rowTexts } from './support/inbox';

const [TODAY, YESTERDAY] = [0, 1].map((days) => `plans/${daysAgo(days)}.md`);

const BAKERY_BEFORE = '# Bakery\n\n## Tasks\n\n- [ ] Descale the boiler\n- [ ] Repaint the van\n';
const BAKERY = `# Bakery

## Tasks

- [ ] Order the rye flour
- [ ] Book the oven service

## Waiting on

- Odile: the quote for the new mixer
- The council: our terrace permit
`;
const BAKERY_AFTER = `# Bakery

## Tasks

- [x] Order the rye flour
- [>] Book the oven service (not before ${daysAgo(-1)})
- [x] Descale the boiler

## Waiting on

- Odile: the quote for the new mixer
- The council: our terrace permit

**Note to agent:** “The council: our terrace permit”<br/>I have got this, so it is no longer waited on. — TIME

**Note to agent:** “Odile: the quote for the new mixer”<br/>I am still waiting on this. Please write me a follow-up draft. — TIME
`;
const SITE = `# Site

## Drafts

### Launch note

**To:** tomas@example.com

> The new menu page is live.

### Old idea

**To:** #design

> Shall we try a purple logo?
`;
const SITE_QUESTION = '\n## Decisions needed\n\n### What should the banner say?\n';
const BOOKS = `# Books

## Decisions needed

### Which quarter takes the refund?

- **Option A:** The third
- **Option B:** The fourth
`;

/** Marks carry the time of the click. */
const timeless = (plan: string) => plan.replaceAll(/(\d{4}-\d\d-\d\d )?\d\d:\d\d( [A-Z]+)?/g, 'TIME');

/** Three folders that one data folder follows, each with an agent that replaces its files as real ones do. */
async function threeFolders(tempFolder) {
  const [home, parent] = [tempFolder(), fs.realpathSync(tempFolder())];
  const agents = ['bakery', 'site', 'books'].map((name) => {
    const root = path.join(parent, name);
    fs.mkdirSync(path.join(root, 'plans'), { recursive: true });
    function write(file: string, content: string) {
      fs.writeFileSync(path.join(root, 'next.tmp'), content);
      fs.renameSync(path.join(root, 'next.tmp'), path.join(root, file));
    }
    async function hear(): Promise<string> {
      const input = JSON.stringify({
        hook_event_name: 'UserPromptSubmit',
        session_id: name,
        cwd: root,
        prompt: 'Go on',
      });
      return (await runCli(['hook', '--folder', root], { home, cwd: root, input })).stdout;
    }
    return { root, write, hear, read: (file = TODAY) => readText(root, file) };
  });
  for (const { root } of agents) expect((await runCli(['folders', 'add', root], { home })).code).toBe(0);
  return { home, agents };
}

const rowNames = (page) =>
  list(page)
    .getByRole('button')
    .evaluateAll((buttons) => buttons.map((button) => button.ariaLabel ?? button.textContent));

test(
  'a morning in three folders is cleared by keyboard alone',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    test.slow();
    const { home, agents } = await threeFolders(tempFolder);
    const [bakery, site, books] = agents;
    bakery.write(YESTERDAY, BAKERY_BEFORE);
    bakery.write(TODAY, BAKERY);
    books.write(TODAY, BOOKS);
    await bakery.hear();
    const { decisions } = JSON.parse(
      (await runCli(['parse', path.join(books.root, TODAY), '--json'])).stdout,
    );
    const waiting = spawnCli(['wait', path.join(books.root, TODAY), decisions[0].id, '--timeout', '170'], {
      home,
    });
    const answer = Promise.all([text(waiting.stdout), once(waiting, 'close')]);

    const { app, page } = await launch({ home });
    const press = async (on: string, keys: string) => {
      await expectChosen(page, on);
      await page.keyboard.type(keys);
    };
    await expect(rowTexts(page, 'An agent is waiting')).toHaveText(['Which quarter takes the refund?']);
    await expect(row(page, 'Which quarter')).toHaveAccessibleName(/, books, new$/);
    site.write(TODAY, SITE);
    await expect(rowTexts(page, 'Today')).toHaveCount(4);
    await expect(rowTexts(page, 'From earlier days')).toHaveText(['Descale the boiler', 'Repaint the van']);

    await press('Which quarter', 'b');
    expect((await answer)[0]).toBe('B\n');

    await press('The new menu page', 'c');
    await expect.poll(readClipboard).toBe('The new menu page is live.');
    await page.keyboard.press('s');
    await press('purple logo', 's');
    await expect(row(page, 'purple logo')).toBeHidden();
    await page.keyboard.press('u');
    await press('purple logo', 'x');

    await expectChosen(page, 'Order the rye flour');
    await expect.poll(site.read).toContain('Skipped');
    site.write(TODAY, site.read() + SITE_QUESTION);
    await expect(row(page, 'banner')).toBeVisible();
    await press('Order the rye flour', 'x');
    await press('Book the oven service', 'l');
    await expect(page.getByRole('combobox')).toBeFocused();
    await page.keyboard.press('Enter');
    await press('Descale the boiler', 'a');
    await expectChosen(page, 'Repaint the van');
    await page.keyboard.press('Backspace');
    await press('banner', 'oFresh at six\n');
    await press('Descale the boiler', 'x');
    await expect(page.getByRole('heading', { name: 'All clear' })).toBeVisible();

    await page.keyboard.press('j');
    await press('Book the oven service', 'j');
    await press('Odile', 'n');
    await expect(page.getByRole('button', { name: 'Nudged' })).toBeVisible();
    await page.keyboard.type('nj');
    await press('The council', 'x');
    await expect(rowTexts(page)).toHaveText([/^Book the oven service/, /^Odile/]);

    expect(bakery.read(YESTERDAY)).toBe(BAKERY_BEFORE.replace('[ ] Repaint', '[-] Repaint'));
    expect(timeless(bakery.read())).toBe(BAKERY_AFTER);
    expect(timeless(site.read())).toBe(
      `${SITE.replace('live.\n', 'live.\n\n**Sent:** TIME\n')}\n**Skipped:** TIME\n${SITE_QUESTION}\n**Decided:** Fresh at six — TIME\n`,
    );
    expect(timeless(books.read())).toBe(
      BOOKS.replace('refund?\n', 'refund?\n\n**Decided:** Option B — TIME\n'),
    );
    const news = await bakery.hear();
    expect(news).toMatch(/Odile.*Please write me a follow-up draft/);
    expect(news).toMatch(/terrace permit.*I have got this/);

    const before = await rowNames(page);
    await app.close();
    const again = await launch({ home });
    await expect(again.page.getByRole('heading', { name: 'All clear' })).toBeVisible();
    expect(await rowNames(again.page)).toEqual(before);

    await test.step('with a folder missing, it is not all clear', async () => {
      fs.renameSync(books.root, `${books.root}-away`);
      await expect(again.page.getByText('Nothing from books is listed.')).toBeVisible();
      await expect(again.page.getByRole('heading', { name: 'Not everything could be read' })).toBeVisible();
    });
  },
);
