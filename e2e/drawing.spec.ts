import fs from 'node:fs';
import path from 'node:path';
import { expect, readClipboard, test } from './support/app';
import { expectAccessible } from './support/axe';
import { SMALL_PLAN, taskBox, TODAY } from './support/plans';

const fence = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\``;
const CODE = 'const tide = "high"; // twice a day';

const REPORT = `# Report

## Findings

The ==spring tide== peaks on Friday[^tide], says [the almanac][1]. %%Check this with Ana.%%

> [!warning] Slippery
> Mind the steps.

> [!tip]
> Go early.

${fence('ts', CODE)}

${fence('diff', '- low\n+ high')}

It costs $5 to $10, and grows as $h_0 e^{kt}$.

$$
\\frac{a}{b} = \\sqrt{c}
$$

$$\\href{https://x.example}{y}$$

${'Calm.\n\n'.repeat(50)}
[^tide]: Measured at the north pier.

[1]: https://x.example/almanac
`;

test('code, math, footnotes, callouts and comments are drawn, by libraries that load on first use', async ({
  show,
}) => {
  const { page } = await show({ [TODAY]: `${SMALL_PLAN}\n[[report]]\n`, 'report.md': REPORT });
  const [requested, complaints]: string[][] = [[], []];
  page.on('request', (request) => requested.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  const libraries = () => requested.filter((url) => /(temml|highlight)-.*js$/.test(url));
  await page.reload();
  await expect(taskBox(page)).toBeVisible();
  await page.keyboard.press('v');
  await expect(page.getByRole('link', { name: 'report' })).toBeVisible();
  expect(libraries()).toEqual([]);

  await page.getByRole('link', { name: 'report' }).click();
  await expect(page.locator('mark')).toHaveText('spring tide');
  await expect(page.getByRole('link', { name: 'the almanac' })).toHaveAttribute(
    'href',
    'https://x.example/almanac',
  );
  await expect(page.locator('.hljs-keyword')).toHaveText('const');
  await expect(page.locator('.hljs-addition')).toHaveText('+ high');
  await expect(page.locator('math')).toHaveCount(2);
  await expect(page.getByText('It costs $5 to $10')).toBeVisible();
  await expect(page.getByText('$$\\href{https://x.example}{y}$$')).toBeVisible();
  expect(libraries()).toHaveLength(2);
  const colours = await page
    .locator('[data-callout]')
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).backgroundColor));
  expect(new Set(colours).size).toBe(2);

  await page.getByRole('button', { name: 'Copy code' }).first().click();
  await expect.poll(readClipboard).toBe(CODE);
  await expect(page.getByText('Check this with Ana.')).toBeHidden();
  await page.getByLabel('Comment').click();
  await expect(page.getByText('Check this with Ana.')).toBeVisible();
  await page.getByRole('link', { name: 'Footnote tide', exact: true }).click();
  await expect(page.getByText('Measured at the north pier.')).toBeInViewport();
  await page.keyboard.press('Alt+ArrowLeft');
  await expect(page.locator('mark')).toBeInViewport();
  expect(complaints).toEqual([]);
  await expectAccessible(page);
});

test('a diagram is drawn as a picture, and a broken or huge one shows its source and why', async ({
  show,
}) => {
  const diagrams = [
    'graph LR\nA[Harbour] <--> B[/Quay/]\nclick A href "https://x.example"',
    'graph LR\nC["<img src=https://x.example/a.png> <script>x()</script>"]',
    'graph TD\nA[one --> B',
    `graph TD\n${Array.from({ length: 600 }, (_, i) => `N${i} --> N${i + 1}`).join('\n')}`,
  ];
  const plan = `# Routes\n\n## Maps\n\n${diagrams.map((source) => fence('mermaid', source)).join('\n\n')}\n`;
  const { page } = await show({ [TODAY]: plan });
  const picture = page.getByRole('img', { name: 'Diagram' });
  await expect(picture).toBeVisible({ timeout: 30_000 });
  const svg = atob((await picture.getAttribute('src')).split(',')[1]);
  expect(svg).toContain('Harbour');
  expect(svg).not.toMatch(/<(script|img|image|a)\b|@import/);
  await expect(page.getByText('is not drawn')).toHaveText([
    /image|HTML|tag/i,
    /“A\[one --> B” is not understood/,
    /it is too large/,
  ]);
  await expect(page.getByText('N499 --> N500')).toBeVisible();
  await page.getByText('Diagram source').click();
  await expect(page.getByText('A[Harbour]')).toBeVisible();
  await expectAccessible(page);
});

const chart = (words: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="60"><text x="10" y="40">${words}</text></svg>`;

test('an image or link in HTML is drawn, on white in the dark, and an overwritten image is read again', async ({
  show,
}) => {
  const plan =
    '# Plan\n\n## Summary\n\n<img src="chart.svg" alt="Sales" width="200">\n\nSee <a href="other.md">the notes</a>.\n';
  const { page, folder } = await show({
    [TODAY]: plan,
    'chart.svg': chart('Sales: 40'),
    'other.md': '# Tide notes\n',
  });
  const image = page.getByRole('img', { name: 'Sales' });
  const drawn = async () => atob((await image.getAttribute('src')).split(',')[1]);
  await expect(image).toHaveCSS('width', '200px');
  await expect(image).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  fs.writeFileSync(path.join(folder, 'chart.svg'), chart('Sales: 90'));
  fs.appendFileSync(path.join(folder, TODAY), '\nSales rose.\n');
  await expect.poll(drawn).toContain('Sales: 90');
  fs.writeFileSync(path.join(folder, 'chart.svg'), chart('Sales: 95'));
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect.poll(drawn).toContain('Sales: 95');

  await page.getByRole('link', { name: 'the notes' }).click();
  await expect(page.getByRole('heading', { name: 'Tide notes' })).toBeVisible();
});

test('in a narrow window a table stacks only when it does not fit', async ({ show }) => {
  const small = '| Item | Q1 | Q2 | Q3 |\n| - | - | - | - |\n| Nails | 1 | 2 | 3 |';
  const large =
    '| Boat | Berth | Remark |\n| - | - | - |\n| Kittiwake | North pier, outer wall | Needs a new bow line |';
  const { page } = await show(
    { [TODAY]: `# Plan\n\n## Summary\n\n${small}\n\n${large}\n` },
    { width: 420, height: 800 },
  );
  await expect(page.getByRole('cell', { name: 'Nails' })).toHaveCSS('display', 'table-cell');
  await expect(page.getByRole('cell', { name: 'Kittiwake' })).toHaveCSS('display', 'block');
});
