import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { createParser } from './index';
import { withinTimeLimit } from './limits';

function moodyParser() {
  const parser = createParser({
    entry: new URL('./testing/moody-worker.mjs', import.meta.url),
    limitMs: 3_000,
  });
  onTestFinished(parser.close);
  return (text: string, path = 'a.md') => parser.run('read', text, { path });
}

test('a job that hangs is stopped, and the one behind it still runs', async () => {
  const parse = moodyParser();
  const [hung, next] = [parse('hang'), parse('fine')];
  await expect(hung).rejects.toThrow(
    'Cannot read a.md as a plan: the parser took longer than the limit of 3 seconds.',
  );
  expect(await next).toBe('fine');
});

test('a job survives one crash of the worker, and a second is reported', async () => {
  const parse = moodyParser();
  expect(await parse('exit once', join(tempFolder(), 'exited'))).toBe('exit once');
  await expect(parse('crash')).rejects.toThrow('the parser crashed (out of luck)');
  expect(await parse('fine')).toBe('fine');
});

test('work on this thread is bounded in time and in depth', () => {
  const recurse = () => 1 + recurse();
  expect(() => withinTimeLimit('a.md', () => /(a+)+b/.test('a'.repeat(99)), 50)).toThrow(
    /a\.md.*0\.05 seconds/,
  );
  expect(() => withinTimeLimit('a.md', recurse)).toThrow(/a\.md.*nesting/);
});
