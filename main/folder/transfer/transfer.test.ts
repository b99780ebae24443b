import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { newsIn } from '../../agent/news';
import { tellNews } from '../../agent/report';
import { workspace } from '../testing/workspace';
import * as swapping from '../writing/swap';
import * as underway from './underway';

const TASK = '- [ ] Oil the gate\n  Use the red can.\n  - [x] Find it\n';
const LEFT = '# Monday\n\n## Tasks\n\n- [ ] Feed the heron\n- [ ] Sweep the yard\n';
const SOURCE = LEFT.replace('- [ ] Sweep', `${TASK}- [ ] Sweep`);
const TARGET = '# Tuesday\n\n## Tasks\n\n- [ ] Water the ferns\n';

async function twoPlans(source = SOURCE, target: string | null = TARGET, to = 'next.md', more = {}) {
  const space = await workspace({ 'plan.md': source, ...(target !== null && { [to]: target }), ...more });
  const other = path.join(space.root, to);
  const lostIn = async (plan, folder = space.folder) => (await folder.read(plan)).lost;
  return {
    ...{ ...space, other, lostIn },
    both: () => [space.text(), fs.existsSync(other) ? fs.readFileSync(other, 'utf8') : null],
    move: async (words = 'Oil', request = {}) =>
      space.folder.transfer('plan.md', { task: await space.target(words), to, ...request }),
    editOther: (from, by) => fs.writeFileSync(other, fs.readFileSync(other, 'utf8').replace(from, by)),
    restore: async (plan) =>
      space.folder.restoreLost(
        plan,
        (await lostIn(plan)).map(({ id }) => id),
      ),
  };
}

test.each(['plan.md', 'next.md'])(
  'a move is one action, and after a restart one undo in %s',
  async (plan) => {
    const { root, home, open, move, both, lostIn } = await twoPlans();
    await move();
    expect(both()).toEqual([LEFT, TARGET + TASK]);

    const folder = await open();
    const label = 'Moved "Oil the gate" to next.md';
    expect(await folder.reversible('undo', 0)).toMatchObject([{ label }]);
    expect(await folder.actionsSince('2000-01-01')).toMatchObject([{ label }]);
    expect(await tellNews(root, await newsIn(root, home, 0, () => true))).toMatchObject([
      { sentence: 'Moved the task "Oil the gate" to the plan "next.md"' },
    ]);
    for (const round of [1, 2]) {
      expect((await folder.reverse(plan, 'undo')).label, `round ${round}`).toBe(label);
      expect(both()).toEqual([SOURCE, TARGET]);
      expect(
        [await lostIn('plan.md'), await lostIn('next.md'), await folder.reversible('undo', 0)].flat(),
      ).toEqual([]);
      await folder.reverse(plan, 'redo');
      expect(both()).toEqual([LEFT, TARGET + TASK]);
      expect([await lostIn('plan.md'), await lostIn('next.md')].flat()).toEqual([]);
    }
  },
);

test('a move makes a plan that does not exist yet, and its undo takes that away if it has nothing else', async () => {
  const { move, both, undo, redo, editOther } = await twoPlans(SOURCE, null, 'later/next.md');
  await move('Oil', { opening: '# Friday\n' });
  const made = `# Friday\n\n## Tasks\n\n${TASK}`;
  expect(both()).toEqual([LEFT, made]);
  await undo();
  expect(both()).toEqual([SOURCE, null]);
  await redo();
  expect(both()).toEqual([LEFT, made]);
  editOther('# Friday\n', '# Friday\n\nRain is due.\n');
  await undo();
  expect(both()).toEqual([SOURCE, expect.stringContaining('Rain is due.')]);
});

test.each([
  ['plan.md', 'already in'],
  ['run.sh', 'not the name of a Markdown plan'],
  ['../out.md', 'outside the open folder'],
])('a move to %s is refused', async (to, cause) => {
  const { move, both } = await twoPlans();
  await expect(move('Oil', { to })).rejects.toThrow(cause);
  expect(both()).toEqual([SOURCE, TARGET]);
});

test('undo finds a plan that has been renamed', async () => {
  const { root, folder, other, move, undo, text } = await twoPlans();
  await move();
  fs.mkdirSync(`${root}/old`);
  fs.renameSync(other, `${root}/old/next.md`);
  await folder.followMoves({
    gone: [{ path: 'next.md', hash: '' }],
    added: [{ path: 'old/next.md', hash: '' }],
  });
  await undo();
  expect([text(), fs.readFileSync(`${root}/old/next.md`, 'utf8')]).toEqual([SOURCE, TARGET]);
});

test('undo loses nothing when either plan has been deleted', async () => {
  const { folder, file, other, move, undo, both } = await twoPlans();
  await move();
  fs.rmSync(other);
  await undo();
  expect(both()).toEqual([SOURCE, null]);

  fs.writeFileSync(other, TARGET);
  await move();
  fs.rmSync(file);
  await expect(folder.reverse('next.md', 'undo')).rejects.toMatchObject({ code: 'refused' });
  expect(fs.readFileSync(other, 'utf8')).toBe(TARGET + TASK);
});

describe('a stale rewrite', () => {
  test.each([
    ['no such task', TARGET],
    ['a task of the same title', `${TARGET}- [ ] Oil the gate\n`],
    ['a done task of that title elsewhere', `${TARGET}\n## Done\n\n- [x] Oil the gate\n`],
    ['a task that begins alike', `${TARGET}- [ ] Oil the gate and the shed door\n`],
  ])('of a target with %s raises the banner, which restores the move', async (_, target) => {
    const { move, both, other, lostIn, restore, undo } = await twoPlans(SOURCE, target);
    await move();
    const moved = both();
    expect(await lostIn('next.md')).toEqual([]);
    fs.writeFileSync(other, target);
    expect(await lostIn('next.md')).toMatchObject([{ restorable: true, words: TASK.trimEnd() }]);
    expect((await restore('next.md')).lost).toEqual([]);
    expect(both()).toEqual(moved);
    await undo();
    expect(both()).toEqual([SOURCE, target]);
  });

  test.each(['plan.md', 'next.md'])('of both is restored whole from %s', async (plan) => {
    const { move, both, write, other, lostIn, restore } = await twoPlans();
    await move();
    write(SOURCE);
    fs.writeFileSync(other, TARGET);
    expect([await lostIn('plan.md'), await lostIn('next.md')].flat()).toHaveLength(2);
    await restore(plan);
    expect(both()).toEqual([LEFT, TARGET + TASK]);
    expect([await lostIn('plan.md'), await lostIn('next.md')].flat()).toEqual([]);
  });

  test('of the source is restored with what the agent wrote in it', async () => {
    const { move, both, write, restore } = await twoPlans();
    const noted = (text) => text.replace('the gate', 'the gate (before noon)');
    await move();
    write(noted(SOURCE));
    await restore('plan.md');
    expect(both()).toEqual([LEFT, TARGET + noted(TASK)]);
  });

  test('of either plan leaves the task once after undo', async () => {
    const { move, both, write, other, undo } = await twoPlans();
    for (const stale of [() => write(SOURCE), () => fs.writeFileSync(other, TARGET)]) {
      await move();
      stale();
      await undo();
      expect(both()).toEqual([SOURCE, TARGET]);
    }
  });

  test('that changes each copy its own way leaves both', async () => {
    const { move, text, write, editOther, undo } = await twoPlans();
    await move();
    write(SOURCE.replace('red can', 'blue can'));
    editOther('red can', 'green can');
    await undo();
    expect(text()).toMatch(/green can[^]*blue can|blue can[^]*green can/);
  });
});

test.each([
  ['a comment', 'the gate', 'the gate <!-- asked Mira -->'],
  ['more words', 'the gate', 'the gate, which squeaks'],
  ['a line', 'Find it\n', 'Find it\n  - [ ] Buy more\n'],
  ['a tick', '[ ] Oil', '[x] Oil'],
])('undo brings back %s that the agent has added', async (_, from, to) => {
  const { move, both, editOther, undo, write } = await twoPlans();
  for (const isSourceStale of [false, true]) {
    write(SOURCE);
    await move();
    editOther(from, to);
    if (isSourceStale) write(SOURCE);
    await undo();
    expect(both()).toEqual([SOURCE.replace(from, to), TARGET]);
  }
});

test('one of two twins moves, and the other stays', async () => {
  const source = `${SOURCE}- [ ] Oil the gate\n`;
  const { move, both, undo, lostIn, write } = await twoPlans(source);
  await move();
  expect([both(), await lostIn('plan.md')]).toEqual([[`${LEFT}- [ ] Oil the gate\n`, TARGET + TASK], []]);
  await undo();
  expect(both()).toEqual([source, TARGET]);
  await move();
  write(source);
  expect(await lostIn('plan.md')).toMatchObject([{ restorable: true }]);
});

test('hard line breaks, indented code and line ends are kept', async () => {
  const task =
    '- [ ] Oil the gate\n  First this  \n  then that\\\n  and so on\n\n      oil --all\n        --twice\n';
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const { move, both, undo } = await twoPlans(LEFT + task, crlf(TARGET));
  await move();
  expect(both()).toEqual([LEFT, crlf(TARGET + task)]);
  await undo();
  expect(both()).toEqual([LEFT + task, crlf(TARGET)]);
});

test.each([
  ['[the guide][1]', '[the guide](<https://example.com/oil>)'],
  ['[the shop][shop]', '[the shop][shop]'],
  ['see [2]', 'see \\[2]'],
  ['`list[1]`', '`list[1]`'],
  ['![it](gate.png) [it](<gate.png>)', '![it](../gate.png) [it](<../gate.png>)'],
  ['[above](#tasks) [site](https://example.com)', '[above](../plan.md#tasks) [site](https://example.com)'],
  ['well[^a]', 'well[^a-2]\n\n  [^a-2]: Twice a year.'],
])('%s leads to the same place from the other plan', async (written, expected) => {
  const shop = '[shop]: https://example.com/shop\n';
  const ours = `\n[1]: https://example.com/oil\n${shop}\n[^a]: Twice a year.\n`;
  const theirs = `\n[1]: https://example.com/ferns\n[2]: https://example.com/moss\n${shop}\n[^a]: Daily.\n`;
  const source = `${LEFT}- [ ] Oil the gate ${written}\n${ours}`;
  const { move, both, undo } = await twoPlans(source, TARGET + theirs, 'may/next.md', { 'gate.png': '' });
  await move();
  expect(both()).toEqual([LEFT + ours, `${TARGET}- [ ] Oil the gate ${expected}\n${theirs}`]);
  await undo();
  expect(both()).toEqual([source, TARGET + theirs]);
});

describe('a move that is cut off', () => {
  afterEach(() => void vi.restoreAllMocks());

  /** Fails the writes with these numbers, counted from 1. */
  function failWrites(...numbers) {
    const { swap } = swapping;
    let count = 0;
    vi.spyOn(swapping, 'swap').mockImplementation((...args) =>
      numbers.includes(++count) ? Promise.reject(new Error('The disk is full.')) : swap(...args),
    );
  }

  test.each([1, 2])('by a failure of write %i leaves both plans as they were', async (number) => {
    const { folder, move, both } = await twoPlans();
    failWrites(number);
    await expect(move()).rejects.toThrow('The disk is full.');
    expect([both(), await folder.reversible('undo', 0)]).toEqual([[SOURCE, TARGET], []]);
  });

  test('and cannot be taken back shows in the banner', async () => {
    const { move, both, restore } = await twoPlans();
    failWrites(2, 3);
    await expect(move()).rejects.toThrow('The task is now in both plans.');
    await restore('plan.md');
    expect(both()).toEqual([LEFT, TARGET + TASK]);
  });

  test.each([
    ['before either write', [SOURCE, TARGET], [SOURCE, TARGET]],
    ['between the two', [SOURCE, TARGET + TASK], [LEFT, TARGET + TASK]],
    ['after both', [LEFT, TARGET + TASK], [LEFT, TARGET + TASK]],
  ])('by a kill %s is whole at the next look', async (_, [source, target], expected) => {
    const { home, open, other, move, both, write, lostIn } = await twoPlans();
    vi.spyOn(underway, 'noteEnded').mockResolvedValueOnce();
    await move();
    fs.rmSync(`${home}/journal`, { recursive: true });
    write(source);
    fs.writeFileSync(other, target);

    const folder = await open();
    expect([await lostIn('next.md', folder), await lostIn('plan.md', folder), both()]).toEqual([
      [],
      [],
      expected,
    ]);
    await folder.reverse('plan.md', 'undo');
    expect(both()).toEqual([SOURCE, TARGET]);
  });
});
