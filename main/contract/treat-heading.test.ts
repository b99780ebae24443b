import { appendFileSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readText } from '../../e2e/support/files';
import { tempFolder } from '../folder/testing/workspace';
import { applyHeadingRule, previewHeadingRule } from './treat-heading';

const rule = { heading: '🌱 Greenhouse (3)', phrase: 'Greenhouse', kind: 'tasks', allowOutside: false };
const manifest = (rest) => `${JSON.stringify({ version: 1, ...rest }, null, '\t')}\n`;

async function treat(folder, change = {}) {
  const preview = await previewHeadingRule(folder, { ...rule, ...change });
  await applyHeadingRule(folder, { ...rule, ...change }, preview.version);
  return preview;
}

test('writes just what it previewed, and moves the phrase from the kind that it had', async () => {
  const targets = { vocabulary: ['AGENTS.md'] };
  const folder = tempFolder({
    'plandeck.json': manifest({ targets, vocabulary: { other: ['greenhouse'] } }),
  });
  const { changes } = await treat(folder);
  expect(changes.map(({ name }) => name)).toEqual(['plandeck.json', 'AGENTS.md']);
  for (const { name, after } of changes) expect(readText(folder, name)).toBe(after);
  expect(changes[0].after).toBe(manifest({ targets, vocabulary: { other: [], tasks: ['Greenhouse'] } }));
  expect(changes[1].after).toContain('`Greenhouse`');
  expect((await treat(folder)).changes).toEqual([]);
});

test('writes nothing when a file changed after the preview', async () => {
  const original = manifest({ targets: { vocabulary: ['AGENTS.md'] } });
  const folder = tempFolder({ 'plandeck.json': original, 'AGENTS.md': 'Mine\n' });
  const { version } = await previewHeadingRule(folder, rule);
  appendFileSync(join(folder, 'AGENTS.md'), 'More\n');
  await expect(applyHeadingRule(folder, rule, version)).rejects.toThrow('changed since the preview');
  expect(readText(folder, 'plandeck.json')).toBe(original);
});

test('leaves targets outside the folder alone until the user agrees', async () => {
  const vocabulary = ['../up.md', 'link.md', 'linked/new.md'];
  const top = tempFolder({
    'plans/plandeck.json': manifest({ targets: { vocabulary } }),
    'far/real.md': 'Mine\n',
  });
  const folder = join(top, 'plans');
  symlinkSync('../far/real.md', join(folder, 'link.md'));
  symlinkSync('../far', join(folder, 'linked'));
  const written = ['up.md', 'far/new.md', 'far/real.md'].map((name) => join(top, name));

  expect((await treat(folder)).outside).toEqual(vocabulary);
  expect(written.filter(existsSync).map((file) => readText(file))).toEqual(['Mine\n']);
  await treat(folder, { allowOutside: true });
  for (const file of written) expect(readText(file)).toContain('`Greenhouse`');
});

test('never writes a script, or through a link to nothing', async () => {
  const vocabulary = ['run.sh', '.git/notes.md', 'dangling.md'];
  const folder = tempFolder({ 'plandeck.json': manifest({ targets: { vocabulary } }) });
  symlinkSync('absent.md', join(folder, 'dangling.md'));
  const { changes, problems } = await treat(folder, { allowOutside: true });
  expect(changes.map(({ name }) => name)).toEqual(['plandeck.json']);
  expect(problems.map((problem) => problem.split(':')[0])).toEqual(vocabulary);
});

test.each(['{"version": 2}', '{ broken'])('never writes over %s', async (text) => {
  const folder = tempFolder({ 'plandeck.json': text });
  await expect(treat(folder)).rejects.toThrow('plandeck.json');
  expect(readText(folder, 'plandeck.json')).toBe(text);
});

test.each(['Orchard', '🌱'])('refuses %s, which would not match the heading', async (phrase) => {
  await expect(treat(tempFolder(), { phrase })).rejects.toMatchObject({ code: 'refused' });
});
