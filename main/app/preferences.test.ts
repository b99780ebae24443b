import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { loadPreferences } from './preferences';

const stored = (home) => fs.readFileSync(path.join(home, 'settings.json'), 'utf8');

test('a change lasts, and carries a version', async () => {
  const home = path.join(tempFolder(), 'not-made-yet');
  const first = await loadPreferences(home);
  expect(first.notice).toBeNull();
  await first.update({ theme: 'dark' });
  expect((await loadPreferences(home)).current()).toMatchObject({ version: 1, theme: 'dark', notify: false });
});

test('two processes keep each other’s changes, and fields that neither knows', async () => {
  const home = tempFolder({ 'settings.json': '\uFEFF{"version":1,"later":[1]}' });
  const [one, other] = [await loadPreferences(home), await loadPreferences(home)];
  await one.update({ theme: 'dark' });
  await other.update({ polling: true });
  expect(JSON.parse(stored(home))).toMatchObject({ theme: 'dark', polling: true, later: [1] });
});

test.each(['', '{"version":1,"the', 'null', '[]', '{"version":1,"theme":7}', '{"version":"x"}', '\0\0\0'])(
  'damaged settings are set aside whole: %j',
  async (text) => {
    const home = tempFolder({ 'settings.json': text });
    const preferences = await loadPreferences(home);
    const kept = fs.readdirSync(home).find((name) => name.includes('damaged'));
    expect(preferences.notice).toContain(path.join(home, kept));
    await preferences.update({ notify: true });
    expect(fs.readFileSync(path.join(home, kept), 'utf8')).toBe(text);
    expect(JSON.parse(stored(home))).toMatchObject({ theme: 'system', notify: true });
  },
);

test('settings of a newer version are never written over', async () => {
  const text = '{"version":2,"theme":{"name":"sepia"}}';
  const home = tempFolder({ 'settings.json': text });
  const preferences = await loadPreferences(home);
  await preferences.update({ theme: 'dark' });
  expect(preferences.notice).toContain('newer version of Plandeck');
  expect(preferences.current().theme).toBe('dark');
  expect(stored(home)).toBe(text);
});

test('a change that cannot be saved says so, and holds for the run', async () => {
  const preferences = await loadPreferences(path.join(tempFolder({ file: '' }), 'file'));
  await expect(preferences.update({ theme: 'dark' })).rejects.toThrow(
    /Cannot save the settings\. .*settings\.json/,
  );
  expect(preferences.current().theme).toBe('dark');
});
