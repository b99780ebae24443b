import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { liveFolder, LIVE_PLAN } from '../agent/testing/live-folder';
import { journalDirOf } from '../journal/directory';
import { openApp, runCommand } from './testing/app';

// The parser's thread exists only in a build.
vi.mock('../parser/index', async () => ({
  createParser: (await import('../parser/inline')).createInlineParser,
}));

const path = 'plan.md';

async function ticked() {
  const space = await liveFolder();
  await space.act('Water the ferns', { type: 'done' });
  const journalDir = journalDirOf(space.home, space.file);
  return { ...space, stored: (...names: string[]) => join(journalDir, ...names) };
}

test('a journal that is no JSON is reported by `since`, the hook and the window', async () => {
  const { root, home, stored, send } = await ticked();
  fs.writeFileSync(stored('actions.jsonl'), 'not json');
  expect((await runCommand(home, 'since', root)).stderr).toContain('is damaged');
  expect(await send('UserPromptSubmit')).toContain('is damaged');
  const { call } = await openApp(home, root);
  expect((await call('plan.read', { path })).notice).toContain('is damaged');
});

test('a copy in the history that was cut short is not restored', async () => {
  const { folder, stored, read, text } = await ticked();
  const { id } = (await folder.versions(path)).at(-1);
  fs.writeFileSync(stored('versions', id), LIVE_PLAN.slice(0, 20));
  const before = text();
  await expect(folder.restoreVersion(path, id, (await read()).version)).rejects.toThrow('is damaged');
  expect(text()).toBe(before);
});

test('looks of a newer version are reported in the window, and not written over', async () => {
  const { root, home, stored } = await ticked();
  const newer = '{"version":2,"glances":[]}';
  fs.writeFileSync(stored('looks.json'), newer);
  const { app, call } = await openApp(home, root);
  const { version } = await call('plan.read', { path });
  await app.dispatch('plan.markSeen', { path, version });
  expect(fs.readFileSync(stored('looks.json'), 'utf8')).toBe(newer);
  expect((await call('app.state')).notices).toContainEqual(expect.stringContaining('newer version'));
});

test('two windows on one folder keep each other’s snoozed rows', async () => {
  const { root, home } = await liveFolder();
  const windows = [await openApp(home, root), await openApp(home, root)];
  const keys = ['a', 'b', 'c', 'd', 'e', 'f'];
  await Promise.all(
    keys.map((key, i) => windows[i % 2].call('triage.change', { rows: { [key]: '2099-01-01' } })),
  );
  expect(Object.keys(await windows[0].call('triage.list')).sort()).toEqual(keys);
});
