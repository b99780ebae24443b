import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { changeStore } from './change';
import { onFlaw } from './flaws';
import { readStore } from './read';

function setUp(text?: string, more = {}) {
  const home = tempFolder(text === undefined ? {} : { 'data/words.json': text });
  const file = path.join(home, 'data/words.json');
  const parse = ({ words }) => (words.every((word) => typeof word === 'string') ? { words } : null);
  const store = { file, format: { holds: 'Your words', version: 2, empty: { words: [] }, parse, ...more } };
  const told = [];
  onTestFinished(onFlaw(({ message }) => told.push(message)));
  return {
    ...{ home, file, store, told },
    add: (word) => changeStore(home, store, ({ words }) => ({ words: [...words, word] })),
    text: () => fs.readFileSync(file, 'utf8'),
    others: () => fs.readdirSync(path.dirname(file)).filter((name) => name !== 'words.json'),
  };
}

test('a missing store is empty, and a change makes it, with its version, for its owner alone', async () => {
  const { store, file, add, text, told } = setUp();
  expect(readStore(store)).toEqual({ words: [] });
  await Promise.all(['a', 'b', 'c'].map(add));
  expect([text(), told]).toEqual(['{"version":2,"words":["a","b","c"]}', []]);
  expect(fs.statSync(path.dirname(file)).mode & 0o077).toBe(0);
});

const DAMAGED = [
  '',
  'not json',
  'null',
  '[]',
  '{"version":2,"wo',
  '{"version":2,"words":[7]}',
  '{"words":[]}',
];

test.each(DAMAGED)('a damaged store is reported once, and kept at the next change: %j', async (damaged) => {
  const { store, file, add, text, told, others } = setUp(damaged);
  expect([readStore(store), readStore(store)]).toEqual([{ words: [] }, { words: [] }]);
  expect([told, text()]).toEqual([[expect.stringContaining(`Your words in ${file} are damaged`)], damaged]);
  expect(await add('a')).toEqual({ words: ['a'] });
  const kept = path.join(path.dirname(file), ...others());
  expect(fs.readFileSync(kept, 'utf8')).toBe(damaged);
  expect(told[1]).toContain(kept);
});

test.each([undefined, 'vital', 'minor', 'cache'])(
  'a newer store is never written over: %s',
  async (worth) => {
    const { add, text } = setUp('{"version":3}', { worth });
    await expect(add('a')).rejects.toThrow('from a newer version');
    expect(text()).toBe('{"version":3}');
  },
);

test('an earlier version is upgraded as it is read', async () => {
  const upgrade = ({ word }) => ({ words: [word] });
  const { add, text } = setUp('{"version":1,"word":"a"}', { upgrade });
  await add('b');
  expect(text()).toBe('{"version":2,"words":["a","b"]}');
});

test('a damaged vital store stops its readers and writers', async () => {
  const { store, add, text } = setUp('{', { worth: 'vital' });
  expect(() => readStore(store)).toThrow('are damaged');
  await expect(add('a')).rejects.toThrow('are damaged');
  expect(text()).toBe('{');
});

test('a damaged cache is replaced in silence', async () => {
  const { store, add, told, others } = setUp('{', { worth: 'cache' });
  readStore(store);
  await add('a');
  expect([readStore(store), told, others()]).toEqual([{ words: ['a'] }, [], []]);
});

test('a store that cannot be read says why, and is left alone', async () => {
  const { store, file, add, told } = setUp();
  fs.mkdirSync(file, { recursive: true });
  readStore(store);
  expect(told).toEqual([`Your words in ${file} cannot be read: it is a folder.`]);
  await expect(add('a')).rejects.toThrow('it is a folder');
});
