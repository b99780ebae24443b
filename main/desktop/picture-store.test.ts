import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import type { Picture } from '../../shared/picture';
import { keepPicture, pictureFor, type Circumstances } from './picture-store';

let root: string;
let picture: Picture;
let now: Circumstances;

beforeEach(async () => {
  root = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'plandeck-')));
  for (const name of ['a.md', 'b.md']) writeFileSync(path.join(root, name), '');
  picture = { view: 'plan', root, path: 'a.md', isScrolled: false, sheets: [], tree: ['p', {}, 'Sweep'] };
  const settings = { folders: [root], lastFolder: root };
  now = { home: path.join(root, 'home'), build: 'one', today: '2031-03-10', settings };
  await keepPicture(picture, now);
});
afterEach(() => rmSync(root, { recursive: true }));

test('a picture serves only a launch that will show the same plan', () => {
  for (const target of [null, { path: root }, { path: path.join(root, 'a.md') }])
    expect(pictureFor(target, now)).toEqual(picture);
  for (const target of [
    'demo',
    { path: path.join(root, 'b.md') },
    { path: path.join(root, 'gone') },
  ] as const)
    expect(pictureFor(target, now)).toBeNull();
});

test.each<Partial<Circumstances>>([
  { build: 'two' },
  { today: '2031-03-11' },
  { today: '2031-03-09' },
  { settings: { folders: [], lastFolder: null } },
])('a picture is outdated by %j', (change) => {
  expect(pictureFor(null, { ...now, ...change })).toBeNull();
});

test('a picture of the Inbox serves for a week, while the folders are the same', async () => {
  const inbox = { ...picture, view: 'inbox' };
  const following = (other: string) => ({ ...now, settings: { folders: [root, other], lastFolder: root } });
  await keepPicture(inbox, following('/one'));
  expect(pictureFor(null, { ...following('/one'), today: '2031-03-17' })).toEqual(inbox);
  expect(pictureFor(null, { ...following('/one'), today: '2031-03-18' })).toBeNull();
  expect(pictureFor(null, following('/two'))).toBeNull();
});

test.each([
  ['"Sweep"]', ''],
  ['"version":1', '"version":2'],
  ['"p"', '"script"'],
  ['{}', '{"onclick":"alert(1)"}'],
  ['{}', '{"href":"/"}'],
  ['"Sweep"', 'null'],
  ['"sheets":[]', '"sheets":3'],
])('a file in which %s has become %s is ignored', (sound, damaged) => {
  const file = path.join(now.home, 'pictures/plan.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace(sound, damaged));
  expect(pictureFor(null, now)).toBeNull();
});
