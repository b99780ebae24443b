import path from 'node:path';
import { expect, test } from 'vitest';
import { launchTargetOf } from './arguments';

test.each([
  [['electron', '.'], true, null],
  [['electron', '--no-sandbox', '.', '--lang=de', 'plans'], true, { path: path.resolve('plans') }],
  [['electron', '.', '--demo'], true, 'demo'],
  [['plandeck-desktop'], false, null],
  [['plandeck-desktop', 'my plans/a.md'], false, { path: path.resolve('my plans/a.md') }],
])('%j', (argv, namesApp, expected) => {
  expect(launchTargetOf(argv, namesApp)).toEqual(expected);
});
