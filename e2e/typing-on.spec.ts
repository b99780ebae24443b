import fc from 'fast-check';
import { rewrite } from './cockpit-plan';
import { expect, readText, test } from './support/app';
import { button } from './support/drafts';
import { taskBox, TODAY } from './support/plans';
import { taskRow, YARD } from './support/yard';

const answerField = (page) => page.getByRole('textbox', { name: 'Your answer' });
const undated = (text) => text.replace(/ — .*/g, '');

async function startAnswer(page, words) {
  await button(page, 'Other…').first().click();
  await page.keyboard.type(words);
}

async function writeOnTask(page, key, words) {
  await taskRow(page, 'Feed the heron').click({ position: { x: 200, y: 10 } });
  await page.keyboard.press(key);
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.type(words);
}

/** Each way for a field to go while the user writes on, with the text that the file should then have. */
const ENDINGS = {
  async 'Enter in an answer'(page) {
    await startAnswer(page, 'Hire one\n');
    return YARD.replace('van?\n', 'van?\n\n**Decided:** Hire one\n');
  },
  async 'the Answer button'(page) {
    await startAnswer(page, 'Hire one');
    await button(page, 'Answer').click();
    return YARD.replace('van?\n', 'van?\n\n**Decided:** Hire one\n');
  },
  async 'Enter in a subtask'(page) {
    await writeOnTask(page, 'Shift+N', 'Buy fish\n');
    return YARD.replace('heron\n', 'heron\n  - [ ] Buy fish\n');
  },
  async 'Enter in a note'(page) {
    await writeOnTask(page, 'r', 'Which fish?\n');
    return YARD.replace('heron\n', 'heron\n  - **Note to agent:** Which fish?\n');
  },
  async 'Enter in a rewording'(page) {
    await writeOnTask(page, 'e', ' twice\n');
    return YARD.replace('heron', 'heron twice');
  },
  async 'Enter in a new task'(page) {
    await writeOnTask(page, 'n', 'Buy nails\n');
    return `${YARD}- [ ] Buy nails\n`;
  },
  async 'a rewrite that takes the task away'(page, folder) {
    await writeOnTask(page, 'r', 'Which ');
    const without = YARD.replace('- [ ] Feed the heron\n', '');
    rewrite(folder, without);
    await expect(taskBox(page, 'Feed the heron')).toBeHidden();
    return without;
  },
};

/** Each starts with a shortcut, and most go on with one. */
const WORDS = 'a ask add bucket call empty if later mind no ok really sent until xerox just keep 2 Use'.split(
  ' ',
);
const sentence = fc.record({
  words: fc.array(fc.constantFrom(...WORDS), { minLength: 2, maxLength: 3 }),
  breaths: fc.array(fc.constantFrom(0, 1700, 4000), { minLength: 3, maxLength: 3 }),
  gap: fc.integer({ min: 60, max: 350 }),
});
const names = Object.keys(ENDINGS);
const CASES = [
  ['Enter in a subtask', { words: ['call', 'the', 'vet'], breaths: [], gap: 100 }],
  ['Enter in a subtask', { words: ['empty', 'the', 'bucket'], breaths: [], gap: 100 }],
  ['Enter in an answer', { words: ['ask', 'Mira', 'first'], breaths: [], gap: 100 }],
  ...fc.sample(sentence, { seed: 22, numRuns: names.length }).map((one, i) => [names[i], one]),
];

test('prose that is typed after its field has gone writes nothing', async ({ launch }) => {
  test.slow();
  const { page, folder } = await launch({ files: { [TODAY]: YARD } });
  // The page's clock moves only between keys, so that a busy machine adds no pause.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 5000);
  for (const [ending, { words, breaths, gap }] of CASES) {
    await test.step(`${ending}: ${words.join(' ')}`, async () => {
      const meant = await ENDINGS[ending](page, folder);
      await expect(page.getByRole('dialog')).toBeHidden();
      for (const [at, word] of words.entries()) {
        await page.clock.fastForward(breaths[at] ?? 0);
        for (const key of word + (at < words.length - 1 ? ' ' : '\n')) {
          await page.keyboard.type(key);
          await page.clock.fastForward(gap);
        }
      }
      await page.clock.fastForward(2000);
      // Writes are made in order, so once this tick has landed, an unmeant one would have too.
      await taskBox(page, 'Sweep the yard').click();
      await expect.poll(() => undated(readText(folder, TODAY))).toBe(meant.replace('[ ] Sweep', '[x] Sweep'));

      rewrite(folder, YARD);
      await expect(taskBox(page, 'Sweep the yard')).not.toBeChecked();
    });
  }
});

test('a key that stands alone after Enter is a command', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: YARD });
  await startAnswer(page, 'Hire one\nb');
  await expect.poll(() => readText(folder, TODAY)).toContain('**Decided:** Option B');
  await page.keyboard.type('x');
  await expect.poll(() => readText(folder, TODAY)).toContain('[x] Feed the heron');
});

test('Restore leaves the caret in the answer', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: YARD });
  await taskBox(page, 'Feed the heron').click();
  await expect.poll(() => readText(folder, TODAY)).toContain('[x]');
  await startAnswer(page, 'Hire one ');
  rewrite(folder, YARD);
  await button(page, 'Restore').click();
  await page.keyboard.type('until Friday');
  await expect(answerField(page)).toHaveValue('Hire one until Friday');
  await expect.poll(() => readText(folder, TODAY)).toBe(YARD.replace('[ ] Feed', '[x] Feed'));
});

test('a field stays on its item when the heading above is renamed', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: YARD });
  await startAnswer(page, 'Hire one ');
  rewrite(folder, YARD.replace('Decisions needed', 'Open questions'));
  await expect(page.getByText('Open questions')).toBeVisible();
  await page.keyboard.type('for a day\n');
  await expect.poll(() => readText(folder, TODAY)).toContain('van?\n\n**Decided:** Hire one for a day');
});

test('a box that is pasted into a new task is not doubled', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: YARD });
  await writeOnTask(page, 'n', '- [ ] Buy nails\n');
  await expect.poll(() => readText(folder, TODAY)).toBe(`${YARD}- [ ] Buy nails\n`);
});
