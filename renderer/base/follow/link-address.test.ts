import { expect, test } from 'vitest';
import { parsePlan } from '../../../shared/plan/index';
import { addressOf, listedFile } from './link-address';
import { lineOfAnchor } from './anchor';

const FILES = [
  'daily/a.md',
  'daily/b.md',
  'guides/Launch day.md',
  'b.md',
  'x/c.md',
  'y/z/c.md',
  'Node.js.md',
];

test.each([
  ['b.md', 'link', 'daily/b.md'],
  ['b', 'link', 'daily/b.md'],
  ['b.md?plain=1', 'link', 'daily/b.md'],
  ['/b.md#top', 'link', 'b.md'],
  ['#top', 'link', 'daily/a.md'],
  ['../guides/Launch%20day.md', 'link', 'guides/Launch day.md'],
  ['guides/Launch day.md', 'link', 'guides/Launch day.md'],
  ['/home/ana/plans/x/c.md:12', 'code', 'x/c.md'],
  ['file:///home/ana/plans/b.md', 'link', 'b.md'],
  ['..\\x\\c.md', 'code', 'x/c.md'],
  ['launch day#Evening', 'wikilink', 'guides/Launch day.md'],
  ['Launch day.md', 'code', 'guides/Launch day.md'],
  ['node.js', 'wikilink', 'Node.js.md'],
  ['c', 'wikilink', 'x/c.md'],
  ['c.md', 'code', undefined],
  ['c.md', 'link', undefined],
  ['day', 'wikilink', undefined],
  ['../../b.md', 'link', undefined],
  ['%2e%2e/%2e%2e/b.md', 'link', undefined],
  ['/home/ana/plans/../b.md', 'link', undefined],
  ['//host/b.md', 'link', undefined],
  ['file:b.md', 'link', undefined],
  ['%', 'link', undefined],
])('%s, as a %s, leads to %s', (written, notation, path) => {
  const address = addressOf(written, notation, 'daily/a.md', '/home/ana/plans');
  const files = FILES.map((path) => ({ path }));
  expect(address ? listedFile(address, notation, files) : undefined).toBe(path);
});

const TEXT =
  '# Launch\n\n## 🚨 Risks & costs\n\nRain. ^wet\n\n## Notes\n\nA\n\n## Notes\n\n<a id="end"></a>\n\n## Étape 2\n';

test.each([
  ['-risks--costs', 3],
  ['Risks & costs', 3],
  ['notes', 7],
  ['notes-1', 11],
  ['notes-2', undefined],
  ['étape-2', 15],
  ['launch', 1],
  ['^wet', 5],
  ['end', 13],
  ['L9', 9],
  ['nowhere', undefined],
])('the anchor %s is at line %s', (anchor, line) => {
  expect(lineOfAnchor(anchor, { text: TEXT, plan: parsePlan(TEXT) })).toBe(line);
});
