import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { BOT_TOKEN, faults, THREAD } from './testing/fake-slack';
import { planOf } from './testing/plan';
import { setUp } from './testing/setup';

const limitFor = (seconds) => faults.http(429, { 'retry-after': String(seconds) });

test('a list is read once, and again for a name that it lacks', async () => {
  const { slack, prepare, write } = await setUp();
  await prepare();
  await prepare();
  expect([slack.count('users.conversations'), slack.count('conversations.list')]).toEqual([3, 0]);
  await write(planOf('#launch'));
  await expect(prepare()).rejects.toThrow('Acme has no channel #launch');
  slack.channels.push({ id: 'C0LAUNCH01', name: 'launch', is_member: false });
  expect(await prepare()).toMatchObject({ place: { id: 'C0LAUNCH01' } });
});

test('a limit of more than a minute is explained, and the next try goes on from there', async () => {
  const { slack, prepare } = await setUp(planOf('@noor'));
  slack.next('users.list', null, limitFor(300));
  await expect(prepare()).rejects.toThrow('Try again in 300 s');
  expect(await prepare()).toMatchObject({ place: { label: '@Noor Farouk' } });
  expect(slack.count('users.list')).toBe(4);
});

test('a token that cannot list its own channels finds them among all', async () => {
  const { slack, prepare } = await setUp();
  slack.next('users.conversations', faults.error('missing_scope'));
  expect(await prepare()).toMatchObject({ place: { label: '#releases' } });
});

test('a bot’s token is named as one, in the test and before a post', async () => {
  const { call, prepare } = await setUp();
  vi.stubEnv('PLANDECK_SLACK_TOKEN', BOT_TOKEN);
  expect(await call('slack.test')).toMatchObject({ user: 'plandeck', isBot: true });
  expect((await prepare()).warnings).toEqual([expect.stringContaining('from the app plandeck')]);
});

test('no optional lookup that hangs holds up the confirmation or the receipt', async () => {
  const { slack, prepare, send } = await setUp(
    planOf(`#eng — TS=${THREAD.parent}`, '@sam and <@U0NOOR0001>'),
  );
  vi.stubEnv('PLANDECK_SLACK_TIMEOUT', '10');
  for (const method of ['users.list', 'users.info', 'conversations.replies', 'chat.getPermalink']) {
    slack.next(method, faults.hangAfterActing);
  }
  const confirmation = await prepare();
  expect(confirmation).toMatchObject({ notified: ['@U0NOOR0001'], thread: { opening: null } });
  expect((await send(confirmation)).record.receipt.permalink).toContain('/archives/C0ENG00001/');
});

describe('with 9,000 channels and people, and the limits on', () => {
  const setUpLarge = (...draft) => setUp(planOf(...draft), null, { crowd: 9000 });

  test.each([
    ['<#C100008999>', ['conversations.info']],
    ['<@U100008999>', ['users.info']],
    [
      'https://acme.slack.com/archives/C0ENG00001/p1745939420001200',
      ['conversations.info', 'conversations.replies'],
    ],
    ['#general', ['users.conversations']],
  ])('%s takes %j', async (to, calls) => {
    const { slack, prepare } = await setUpLarge(to);
    expect(await prepare()).toMatchObject({ step: 'confirm' });
    expect(slack.calls).toEqual(['auth.test', ...calls]);
  });

  test('a channel that is not the user’s is found at the first try, and no page after it is read', async () => {
    const { slack, events, prepare } = await setUpLarge('#team-00004500');
    expect(await prepare()).toMatchObject({ step: 'confirm', place: { id: 'C100004500' } });
    expect(events).toEqual([['slack.waiting', { list: 'channels', read: 4000 }]]);
    expect(slack.count('conversations.list')).toBe(24);
  });

  test('a person is found at the first try, and after a restart without a wait', async () => {
    const { slack, home, prepare, openWindow, write } = await setUpLarge('@Sam Chen');
    expect(await prepare()).toMatchObject({ step: 'confirm', place: { id: 'U0SAMCHEN1' } });
    await vi.waitUntil(() => existsSync(join(home, 'slack', 'people.json')), { timeout: 60_000 });

    slack.next('users.list', limitFor(80));
    const restarted = await openWindow();
    expect(await restarted.prepare()).toMatchObject({ place: { id: 'U0SAMCHEN1' } });
    // What is remembered is checked: one who has left since is not offered.
    slack.members.find(({ name }) => name === 'nfarouk').deleted = true;
    await write(planOf('#eng', 'Thanks, @noor'));
    expect((await restarted.prepare()).writtenNames).toEqual([]);
  });

  test('a name in the text, a bare channel name, a thread and Open do not wait for the limit', async () => {
    const { slack, prepare, call, address, write } = await setUpLarge(
      `eng — TS=${THREAD.parent}`,
      'Thanks, @sam',
    );
    slack.next('users.list', limitFor(80));
    slack.next('conversations.replies', limitFor(60));
    expect(await prepare()).toMatchObject({
      place: { label: '#eng' },
      text: 'Thanks, @sam',
      warnings: [
        expect.stringContaining('could not be checked'),
        expect.stringContaining('@sam will stay text'),
      ],
    });
    await write(planOf('@sam'));
    expect(await call('slack.links', await address())).toMatchObject({
      links: [{ url: 'slack://open' }],
      shortfall: expect.stringContaining('not found the recipient yet'),
    });
  });
});
