import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readSource } from '../../disk/source';
import { swap } from './swap';
import { eventually, PLAN, tempFolder, workspace } from '../testing/workspace';

const DONE = { type: 'done' };
const TICKED = PLAN.replace('[ ] Call', '[x] Call');

test('a click from an old view lands on its task, in the file as it now is', async () => {
  const { folder, target, edit, text } = await workspace();
  const clicked = await target('Book');
  edit('- [ ] Call', '- [ ] New first\n- [ ] Call');
  edit('- [ ] Book', '  - [ ] Book');
  const before = text();
  await folder.act('plan.md', { ...DONE, ...clicked });
  expect(text()).toBe(before.replace('[ ] Book', '[x] Book'));
});

test('a click on a task that has gone writes nothing', async () => {
  const { folder, target, edit, text } = await workspace();
  const clicked = await target('Book');
  edit('- [ ] Book the room\n', '');
  const before = text();
  await expect(folder.act('plan.md', { ...DONE, ...clicked })).rejects.toMatchObject({ code: 'refused' });
  expect(text()).toBe(before);
});

test('quick clicks apply in their order', async () => {
  const { folder, target, text } = await workspace();
  const clicked = await target('Call');
  await Promise.all(
    ['done', 'undone', 'done', 'undone', 'done'].map((type) => folder.act('plan.md', { type, ...clicked })),
  );
  expect(text()).toBe(TICKED);
});

test('a symlink stays one, and its target keeps its mode', async () => {
  const real = path.join(tempFolder({ 'real.md': PLAN }), 'real.md');
  fs.chmodSync(real, 0o640);
  const { file, click } = await workspace({});
  fs.symlinkSync(real, file);
  await click('Call', DONE);
  expect(fs.readlinkSync(file)).toBe(real);
  expect([fs.readFileSync(real, 'utf8'), fs.statSync(real).mode & 0o777]).toEqual([TICKED, 0o640]);
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`.replaceAll('\n', '\r\n'), 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(`${text}Caf\xe9 \x81`, 'latin1')],
  ['damaged UTF-8', (text) => Buffer.concat([Buffer.from(`${text}✅`), Buffer.of(0xff)])],
])('a tick changes one character of a file in %s', async (_, bytesOf) => {
  const { file, click } = await workspace({ 'plan.md': bytesOf(PLAN) });
  await click('Call', DONE);
  expect(fs.readFileSync(file)).toEqual(bytesOf(TICKED));
});

test('a change of the same size and time is not written over', async () => {
  const { file, edit, text } = await workspace();
  const read = await readSource(file, 'plan.md');
  edit('bank', 'bath');
  fs.utimesSync(file, read.stats.atime, read.stats.mtime);
  expect(await swap(file, 'plan.md', read, Buffer.from(TICKED))).toBeNull();
  expect(text()).toContain('bath');
});

test('what was appended since the read is carried along', async () => {
  const { file, text } = await workspace();
  const read = await readSource(file, 'plan.md');
  fs.appendFileSync(file, 'More.\n');
  fs.closeSync((await swap(file, 'plan.md', read, Buffer.from(TICKED))).descriptor);
  expect(text()).toBe(`${TICKED}More.\n`);
});

test('gives way to a save in progress, but not to a stray from an old one', async () => {
  const { file, root, text } = await workspace({ 'plan.md': PLAN, 'plan.md.tmp.42.9f': 'half' });
  const attempt = async () => swap(file, 'plan.md', await readSource(file, 'plan.md'), Buffer.from(TICKED));
  vi.useFakeTimers({ toFake: ['Date'], now: fs.statSync(`${file}.tmp.42.9f`).birthtimeMs });
  expect(await attempt().finally(vi.useRealTimers)).toBeNull();
  fs.utimesSync(`${file}.tmp.42.9f`, 1, 1);
  fs.closeSync((await attempt()).descriptor);
  expect([text(), fs.readdirSync(root)]).toEqual([TICKED, ['plan.md', 'plan.md.tmp.42.9f']]);
});

test('the dangling link that Emacs leaves as a lock is no save in progress', async () => {
  const { root, click, text } = await workspace();
  fs.symlinkSync('ana@laptop.4242', path.join(root, '.#plan.md'));
  await click('Call', DONE);
  expect(text()).toBe(TICKED);
});

test('an appender that keeps the file open across two clicks loses nothing', async () => {
  const { file, click, text } = await workspace();
  const agent = fs.openSync(file, 'a');
  await click('Call', DONE);
  fs.writeSync(agent, 'One.\n');
  await eventually(text).toBe(`${TICKED}One.\n`);
  await click('Book', DONE);
  fs.writeSync(agent, 'Two.\n');
  fs.closeSync(agent);
  await eventually(text).toBe(`${TICKED.replace('[ ] Book', '[x] Book')}One.\nTwo.\n`);
});

test('a line that a click cuts in two is joined again', async () => {
  const { file, click, text, edit } = await workspace();
  const agent = fs.openSync(file, 'a');
  fs.writeSync(agent, 'The first half, ');
  await click('Call', DONE);
  edit('# Plan', '# The plan');
  fs.appendFileSync(file, 'Another line.\n');
  fs.writeSync(agent, 'and the second.\n');
  fs.closeSync(agent);
  await eventually(text).toMatch(/\nThe first half, and the second.\nAnother line.\n$/);
});

test('so are two lines that two clicks cut, though the second click comes before the first is joined', async () => {
  const { file, folder, target, text } = await workspace();
  const [call, book] = [await target('Call'), await target('Book')];
  const first = fs.openSync(file, 'a');
  fs.writeSync(first, 'The first ');
  await folder.act('plan.md', { ...DONE, ...call });
  const second = fs.openSync(file, 'a');
  fs.writeSync(second, 'The second ');
  await folder.act('plan.md', { ...DONE, ...book });
  fs.writeSync(first, 'line.\n');
  await eventually(text).toMatch(/\nThe first line.\nThe second $/);
  fs.writeSync(second, 'one.\n');
  for (const descriptor of [first, second]) fs.closeSync(descriptor);
  await eventually(text).toBe(`${TICKED.replace('[ ] Book', '[x] Book')}The first line.\nThe second one.\n`);
});

test('a rewrite through a handle opened before the click is carried over', async () => {
  const { file, click, text, read } = await workspace();
  const agent = fs.openSync(file, 'r+');
  await click('Call', DONE);
  fs.writeSync(agent, PLAN.replace('Nothing yet.', 'Something at last.'), 0);
  fs.closeSync(agent);
  await eventually(text).toContain('Something at last.');
  expect((await read()).lost).toMatchObject([{ label: expect.stringContaining('Call the bank') }]);
});

test('also when the agent then writes back a copy from before the rescue', async () => {
  const { file, click, text, write } = await workspace();
  const agent = fs.openSync(file, 'a');
  await click('Call', DONE);
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  fs.writeSync(agent, 'Late.\n');
  fs.closeSync(agent);
  while (!text().includes('Late.')) await sleep(5);
  write(TICKED.replace('# Plan', '# The plan'));
  while (!text().includes('Late.')) await sleep(5);
  expect(text()).toBe(`${TICKED.replace('# Plan', '# The plan')}Late.\n`);
});

test('and is merged when the plan has moved on', async () => {
  const { file, click, text, edit } = await workspace();
  const agent = fs.openSync(file, 'r+');
  await click('Call', DONE);
  edit('# Plan', '# The plan');
  fs.writeSync(agent, PLAN.replace('Nothing yet.', 'Something at last.'), 0);
  fs.closeSync(agent);
  await eventually(text).toBe(
    TICKED.replace('# Plan', '# The plan').replace('Nothing yet.', 'Something at last.'),
  );
});

describe('an agent that is stopped half way through a rewrite', () => {
  const LATE = PLAN.replace('Nothing yet.', 'Something at last.');
  const CUT = PLAN.indexOf('Book') + 2;
  const BOTH_TICKED = TICKED.replace('[ ] Book', '[x] Book');

  /** The clock stands still, so that no load on the machine can run out Plandeck's patience. */
  function stopTheClock() {
    vi.useFakeTimers({ toFake: ['Date', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
  }

  test('is waited for before late lines are merged into its half', async () => {
    const { file, click, text } = await workspace();
    const earlier = fs.openSync(file, 'r+');
    await click('Call', DONE);
    stopTheClock();
    const agent = fs.openSync(file, 'w');
    fs.writeSync(agent, TICKED.slice(0, CUT));
    fs.futimesSync(agent, new Date(), new Date(Date.now() - 200));
    fs.writeSync(earlier, LATE, 0);
    await sleep(300);
    expect(text()).toBe(TICKED.slice(0, CUT));
    fs.writeSync(agent, BOTH_TICKED.slice(CUT - 8), CUT - 8);
    for (const descriptor of [agent, earlier]) fs.closeSync(descriptor);
    vi.useRealTimers();
    await eventually(text).toBe(BOTH_TICKED.replace('Nothing yet.', 'Something at last.'));
  });

  test('is waited for before its half is carried over from a replaced file', async () => {
    const { file, click, text } = await workspace();
    const agent = fs.openSync(file, 'r+');
    await click('Call', DONE);
    await click('Book', DONE);
    stopTheClock();
    fs.ftruncateSync(agent, CUT);
    await sleep(500);
    expect(text()).toBe(BOTH_TICKED);
    fs.writeSync(agent, LATE.slice(CUT), CUT);
    fs.closeSync(agent);
    vi.useRealTimers();
    await eventually(text).toBe(BOTH_TICKED.replace('Nothing yet.', 'Something at last.'));
  });
});

test('an edit that would take a plan past the size limit is refused, and the one before it can be undone', async () => {
  const filler = `${'word '.repeat(200)}\n`.repeat(2090);
  const plan = `${PLAN}\n\`\`\`\n${filler}\`\`\`\n`;
  const { click, text, undo } = await workspace({ 'plan.md': plan });
  await click('Call', { type: 'done' });
  const note = { type: 'note', text: 'word '.repeat(2000) };
  await expect(click('Call', note)).rejects.toThrow('past the limit of 2 MB');
  await undo();
  expect(text() === plan).toBe(true);
});
