import { expect, test } from 'vitest';
import { linkedFile } from './links';

const FILES = ['daily/a.md', 'daily/b.md', 'guides/Launch day.md', 'b.md'].map((path) => ({ path }));

test.each([
  ['b.md', false, 'daily/b.md'],
  ['/b.md#top', false, 'b.md'],
  ['../guides/Launch%20day.md', false, 'guides/Launch day.md'],
  ['guides/Launch day.md', false, 'guides/Launch day.md'],
  ['launch day#Evening', true, 'guides/Launch day.md'],
  ['day', true, undefined],
  ['../../b.md', false, undefined],
  ['file:b.md', false, undefined],
  ['%', false, undefined],
])('%s leads to its file, or nowhere', (href, isWiki, path) => {
  expect(linkedFile(href, 'daily/a.md', FILES, isWiki)).toBe(path);
});
