import fs from 'node:fs';
import { expect, test } from 'vitest';
import { PLAN, tempFolder, workspace } from '../folder/testing/workspace';
import { keepVersion, listVersions } from './history';

const DONE = { type: 'done' };

test("keeps each of the agent's versions, and a run of clicks as one", async () => {
  const { folder, click, write, read } = await workspace(undefined, { watch: true });
  await click('Call', DONE);
  const { document } = await click('Book', DONE);
  write(`${PLAN}More.\n`);
  await read();
  const versions = await folder.versions('plan.md');
  expect(versions.map(({ by }) => by)).toEqual(['outside', 'actions', 'outside']);
  const texts = await Promise.all(versions.map(({ id }) => folder.versionText('plan.md', id)));
  expect(texts).toEqual([`${PLAN}More.\n`, document.text, PLAN]);
});

test('a restore gives the old bytes, keeps the new ones, and is not reported as a loss', async () => {
  const original = Buffer.from(`\ufeff${PLAN}`, 'utf16le');
  const { folder, file, click } = await workspace({ 'plan.md': original });
  const { document } = await click('Call', DONE);
  const [, first] = await folder.versions('plan.md');
  expect((await folder.restoreVersion('plan.md', first.id, document.version)).lost).toEqual([]);
  expect(fs.readFileSync(file)).toEqual(original);
  expect((await folder.versions('plan.md'))[1].version).toBe(document.version);
});

test('nothing replaces a file that has changed since the user saw it', async () => {
  const { folder, read, write, text } = await workspace();
  const { version } = await read();
  write(`${PLAN}More.\n`);
  await expect(folder.replaceText('plan.md', version, '# Fixed\n', 'Fix')).rejects.toMatchObject({
    code: 'refused',
  });
  await expect(folder.versionText('plan.md', '../actions.jsonl')).rejects.toMatchObject({ code: 'refused' });
  expect(text()).toBe(`${PLAN}More.\n`);
});

test('history is bounded in number, and a burst of saves does not erase the morning', async () => {
  const journalDir = tempFolder();
  await keepVersion(journalDir, Buffer.from('morning'), 'outside', 1_000);
  for (let n = 0; n < 80; n++)
    await keepVersion(journalDir, Buffer.from(`burst ${n}`), 'outside', 9_000_000 + n);
  const times = (await listVersions(journalDir)).map(({ time }) => time);
  expect([times.length, times[0], times.at(-1)]).toEqual([50, 9_000_079, 1_000]);
});

test('and in size', async () => {
  const journalDir = tempFolder();
  for (let n = 1; n <= 8; n++) await keepVersion(journalDir, Buffer.alloc(2 * 1024 * 1024, n), 'outside', n);
  expect(await listVersions(journalDir)).toHaveLength(5);
});

test('marks what the agent added or changed since the last look, and not what the user did', async () => {
  const { folder, click, edit, read, target } = await workspace();
  const first = await read();
  expect(first.fresh).toEqual({});
  await folder.markSeen('plan.md', first.version);
  await click('Call', DONE);
  await click('We ship', { type: 'edit', body: 'Monday.' });
  expect((await read()).fresh).toEqual({});

  edit('- [ ] Book', '- [ ] Pay the rent\n- [ ] Book');
  edit('**Option B:** Not this week', '**Option B:** Next week');
  edit('Nothing yet.', 'Something.');
  const { fresh, plan, version } = await read();
  expect(fresh).toEqual({
    [(await target('Pay')).id]: 'new',
    [plan.decisions[0].id]: 'changed',
    [plan.sections.at(-1).id]: 'changed',
  });
  await folder.markSeen('plan.md', version);
  expect((await read()).fresh).toEqual({});
});
