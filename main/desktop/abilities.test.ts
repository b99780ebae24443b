import { expect, test } from 'vitest';
import { canKeepOnTop, hasFixedKey, mayNotify, mustNameKeyring } from './abilities';

const linux = {
  platform: 'linux',
  electronVersion: '45.8.2',
  isPackaged: false,
  ozonePlatform: '',
  sessionType: 'x11',
};

test.each([
  [{}, true],
  [{ sessionType: 'wayland' }, false],
  [{ sessionType: 'wayland', ozonePlatform: 'x11' }, true],
  [{ sessionType: 'wayland', electronVersion: '33.2.1' }, true],
  [{ ozonePlatform: 'wayland', electronVersion: '33.2.1' }, false],
  [{ platform: 'darwin' }, true],
])('Keep on top with %j: %s', (change, works) => {
  expect(canKeepOnTop({ ...linux, ...change })).toBe(works);
});

test('only an installed app notifies on Windows', () => {
  const systems = [linux, { platform: 'win32', isPackaged: true }, { platform: 'win32', isPackaged: false }];
  expect(systems.map(mayNotify)).toEqual([true, true, false]);
});

test.each([
  ['linux', 'v10', true],
  ['linux', 'v11', false],
  ['darwin', 'v10', false],
])('on %s, a secret that starts with %s is under the fixed key: %s', (platform, start, isFixed) => {
  expect(hasFixedKey({ platform }, Buffer.from(`${start}secret`))).toBe(isFixed);
});

test('the keyring is named on every Linux desktop but KDE', () => {
  const systems = ['sway', 'ubuntu:GNOME', 'KDE', ''].map((desktop) => ({ ...linux, desktop }));
  expect(systems.map(mustNameKeyring)).toEqual([true, true, false, false]);
});
