import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { createClient } from './client';
import { THREAD, TOKEN } from './testing/fake-slack';
import { PATH, planOf } from './testing/plan';
import { setUp } from './testing/setup';

const scramble = (bytes) => Buffer.from(bytes).map((byte) => byte ^ 0x5a);
const keychainWith = (clipboard, isAvailable = true) => ({
  available: async () => isAvailable,
  encrypt: async (secret) => scramble(secret),
  decrypt: async (sealed) => scramble(sealed).toString(),
  readClipboard: async () => clipboard,
});

describe('the token', () => {
  test('goes from the clipboard to the keychain, and nowhere in plain text', async () => {
    const { home, call, openWindow } = await setUp(planOf(), keychainWith(` ${TOKEN}\n`));
    vi.stubEnv('PLANDECK_SLACK_TOKEN', '');
    expect(await call('slack.connect')).toEqual({ team: 'Acme', user: 'robin', missingScopes: [] });
    const stored = JSON.parse(await readFile(join(home, 'slack', 'token.json'), 'utf8'));
    expect(stored).toEqual({ version: 1, sealed: scramble(TOKEN).toString('base64') });
    const restarted = await openWindow();
    expect(await restarted.call('slack.status')).toEqual({ source: 'keychain' });
    expect(await restarted.send(await restarted.prepare())).toMatchObject({ outcome: 'sent' });
    await restarted.call('slack.disconnect');
    await expect(restarted.call('slack.test')).rejects.toThrow('not connected');
  });

  test.each([
    [keychainWith(TOKEN, false), 'no keychain'],
    [null, 'no keychain'],
    [keychainWith('my password'), 'holds no Slack token'],
    [keychainWith('xoxp-revoked'), 'no longer accepts'],
  ])('is not stored in case %#', async (keychain, words) => {
    const { call } = await setUp(planOf(), keychain);
    vi.stubEnv('PLANDECK_SLACK_TOKEN', '');
    await expect(call('slack.connect')).rejects.toThrow(words);
    expect(await call('slack.status')).toEqual({ source: null });
  });

  test('is not quoted when it is malformed', async () => {
    const { call } = await setUp();
    vi.stubEnv('PLANDECK_SLACK_TOKEN', 'xoxp-secret\nmore');
    await expect(call('slack.test')).rejects.toThrow(
      /^PLANDECK_SLACK_TOKEN is not a Slack token \(xoxp-…\)\.$/,
    );
  });

  test('has its missing scopes named by the connection test', async () => {
    const { slack, call } = await setUp();
    slack.scopes = 'channels:read, groups:read';
    expect((await call('slack.test')).missingScopes).toEqual(['chat:write', 'users:read']);
  });

  // Making a client sends nothing.
  test.each(['https://slack.invalid/api/', 'http://127.0.0.1@slack.invalid/', 'nonsense'])(
    'is never sent to %s',
    async (url) => {
      await setUp();
      vi.stubEnv('PLANDECK_SLACK_API_URL', url);
      expect(() => createClient(TOKEN)).toThrow('must be an http address on 127.0.0.1');
    },
  );
});

describe('Open', () => {
  const redirect = 'https://slack.com/app_redirect?channel=';
  const permalink = 'https://acme.slack.com/archives/C0ENG00001/p1745939420001200';
  const linksOf = async ({ call, address }) => {
    const { links, shortfall } = await call('slack.links', await address());
    return [links.map(({ url }) => url), shortfall !== null];
  };

  test.each([
    ['#eng', [`${redirect}eng`], false],
    ['<@U0SAMCHEN1>', [`${redirect}U0SAMCHEN1`], false],
    [permalink, [permalink], false],
    [`#eng — TS=${THREAD.parent}`, [`${redirect}eng`], true],
    ['@sam', ['slack://open'], true],
  ])('%s with no account', async (to, ...expected) => {
    const app = await setUp(planOf(to));
    vi.stubEnv('PLANDECK_SLACK_TOKEN', '');
    expect(await linksOf(app)).toEqual(expected);
    expect(app.slack.count('auth.test')).toBe(0);
  });

  test.each([
    [`#eng — TS=${THREAD.parent}`, [permalink], false],
    ['@sam', ['slack://user?team=T0ACME&id=U0SAMCHEN1', 'slack://user?team=T0ACME&id=U0SAMOKA01'], false],
    ['#eng', [`${redirect}C0ENG00001&team=T0ACME`], false],
    ['#nowhere', [`${redirect}nowhere`], true],
  ])('%s with one', async (to, ...expected) => {
    expect(await linksOf(await setUp(planOf(to)))).toEqual(expected);
  });
});

describe('unsaved edits', () => {
  const edit = (id, text) => ({ path: PATH, id, to: null, base: 'old', text });

  test('the last of many key presses outlives a restart', async () => {
    const { call, openWindow } = await setUp();
    await Promise.all([
      ...['n', 'ne', 'new'].map((text) => call('draft.keepEdit', edit('a', text))),
      call('draft.keepEdit', edit('b', 'other')),
      call('draft.dropEdit', { path: PATH, id: 'b' }),
    ]);
    expect(await (await openWindow()).call('draft.edits')).toEqual([edit('a', 'new')]);
  });

  test('a file from a newer version is left alone', async () => {
    const { call, folder } = await setUp();
    await call('draft.keepEdit', edit('a', 'new'));
    const file = join(folder.dataDir, 'edits.json');
    await writeFile(file, '{"version":2}');
    await expect(call('draft.keepEdit', edit('a', 'newer'))).rejects.toThrow('newer version');
    expect(await readFile(file, 'utf8')).toBe('{"version":2}');
  });
});
