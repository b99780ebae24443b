import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { faults } from './testing/fake-slack';
import { PATH, planOf } from './testing/plan';
import { setUp } from './testing/setup';

const PERMALINK = 'https://acme.slack.com/archives/C0RELEASE1/p1777475640000101';
const POST = 'chat.postMessage';

test('the intent is on disk before the post, and the Sent line holds the receipt', async () => {
  const { slack, home, prepare, send, read, record } = await setUp();
  let journal, during;
  slack.next(
    POST,
    faults.meanwhile(async () => {
      journal = await readFile(join(home, 'slack', 'sends.json'), 'utf8');
      during = await record();
    }),
  );
  expect(await send(await prepare())).toMatchObject({ outcome: 'sent', markProblem: null });
  expect(JSON.parse(journal)).toMatchObject({
    version: 1,
    attempts: [{ place: '#releases', receipt: null }],
  });
  expect(during.state).toBe('sending');
  const mark = (await read()).replace(planOf(), '');
  expect(mark).toMatch(/^\n\*\*Sent:\*\* .*\d\d:\d\d.*1777475640\.000101/);
  expect(mark).toContain(PERMALINK);
});

test('a failed permalink is not a failed send', async () => {
  const { slack, prepare, send, read } = await setUp();
  slack.next('chat.getPermalink', faults.http(500));
  expect(await send(await prepare())).toMatchObject({ outcome: 'sent' });
  expect(await read()).toContain(PERMALINK);
});

test('@here needs its own consent', async () => {
  const { slack, prepare, send } = await setUp(planOf('#eng', '@here deploying'));
  const confirmation = await prepare();
  expect(await send(confirmation)).toEqual({ outcome: 'failed', reason: '@here needs your consent.' });
  expect(slack.posts).toEqual([]);
  await send(confirmation, { allowBroadcast: true });
  expect(slack.posts).toMatchObject([{ text: '<!here> deploying' }]);
});

test.each([
  ['body', planOf('#releases', 'Version 5 is out.')],
  ['recipient', planOf('#general')],
  ['thread', planOf('#releases\n**Thread:** 1745939420.001200')],
  ['state', `${planOf()}\n**Skipped:** 10:00\n`],
  ['presence', '# Plan\n'],
])('nothing is posted when the draft’s %s changes behind the confirmation', async (_, rewrite) => {
  const { slack, prepare, send, write } = await setUp();
  const confirmation = await prepare();
  await write(rewrite);
  expect(await send(confirmation)).toMatchObject({ outcome: 'stale' });
  expect(slack.count(POST)).toBe(0);
});

describe('never twice', () => {
  test('a double click', async () => {
    const { slack, prepare, send } = await setUp();
    const confirmation = await prepare();
    await Promise.all([send(confirmation), send(confirmation)]);
    await send(confirmation, { allowRepeat: true });
    expect(slack.count(POST)).toBe(1);
  });

  test('several windows at once', async () => {
    const { slack, openWindow } = await setUp();
    const windows = await Promise.all([openWindow(), openWindow(), openWindow()]);
    const confirmations = await Promise.all(windows.map(({ prepare }) => prepare()));
    const results = await Promise.all(
      windows.map(({ send }, index) => send(confirmations[index], { allowRepeat: true })),
    );
    expect(results.map(({ outcome }) => outcome).sort()).toEqual(['sent', 'stale', 'stale']);
    expect(slack.count(POST)).toBe(1);
  });

  test.each([
    ['erases the mark', planOf(), PATH],
    ['retitles the draft', planOf('#releases · new message', undefined, 'Announcement'), PATH],
    ['rewords it', planOf('#releases', 'Version 4 has shipped.'), PATH],
    ['rewords it and moves it', planOf('#releases', 'Version 4 is out now.', 'News'), 'next.md'],
    ['moves it to another file, addressed by id', planOf('<#C0RELEASE1>', 'Version 4\nis *out*.'), 'next.md'],
  ])('the agent %s, and the app restarts', async (_, rewrite, path) => {
    const { slack, prepare, send, write, folder, address, openWindow } = await setUp();
    await send(await prepare());
    // Without the user's mark, only the send journal stands in the way.
    await folder.act(PATH, { type: 'unsent', id: (await address()).id });
    await write(rewrite, path);
    const restarted = await openWindow();
    const confirmation = await restarted.prepare({}, path);
    expect(confirmation.earlier).toMatchObject([{ state: 'sent', link: PERMALINK }]);
    expect(await restarted.send(confirmation)).toMatchObject({ outcome: 'failed' });
    expect(slack.count(POST)).toBe(1);
    expect(await restarted.send(confirmation, { allowRepeat: true })).toMatchObject({ outcome: 'sent' });
    expect(slack.count(POST)).toBe(2);
  });

  test('the same words to another place are another message', async () => {
    const { prepare, send, write } = await setUp();
    await send(await prepare());
    await write(planOf('#general'), 'next.md');
    expect((await prepare({}, 'next.md')).earlier).toEqual([]);
  });

  test('a post whose mark cannot be written is still sent', async () => {
    const { slack, prepare, send, write, record } = await setUp();
    slack.next(
      POST,
      faults.meanwhile(() => write('# Plan\n')),
    );
    expect(await send(await prepare())).toMatchObject({ outcome: 'sent', markProblem: expect.any(String) });
    await write(planOf());
    expect(await record()).toMatchObject({ state: 'sent', link: PERMALINK });
  });

  test.each(['{"version":2,"attempts":[]}', '{"version":1,"att'])(
    'the journal %s stops Send and is kept',
    async (text) => {
      const { slack, home, prepare, send } = await setUp();
      const confirmation = await prepare();
      const file = join(home, 'slack', 'sends.json');
      await mkdir(join(home, 'slack'), { recursive: true });
      await writeFile(file, text);
      expect(await send(confirmation)).toEqual({ outcome: 'failed', reason: expect.stringContaining(file) });
      expect([slack.count(POST), await readFile(file, 'utf8')]).toEqual([0, text]);
    },
  );
});

test.each([
  ['a dropped connection', faults.dropAfterActing],
  ['a 503', faults.http(503)],
  ['a page that is not JSON', faults.http(200)],
  ['fatal_error', faults.error('fatal_error')],
  ['internal_error', faults.error('internal_error')],
  ['an answer with no ts', (response) => response.end('{"ok":true}')],
])('after %s it may have been sent, until the user says otherwise', async (_, fault) => {
  const { slack, prepare, send, read, openWindow } = await setUp();
  slack.next(POST, fault);
  expect(await send(await prepare())).toMatchObject({ outcome: 'unsure' });
  const restarted = await openWindow();
  const record = await restarted.record();
  expect(record).toMatchObject({ state: 'unsure', link: expect.stringContaining('C0RELEASE1') });
  expect(await restarted.send(await restarted.prepare())).toMatchObject({ outcome: 'failed' });
  expect([slack.count(POST), await read()]).toEqual([1, planOf()]);
  await restarted.call('slack.notSent', { recordId: record.id });
  expect(await restarted.send(await restarted.prepare())).toMatchObject({ outcome: 'sent' });
});

test.each([
  [faults.http(429, { 'retry-after': '12' }), 'Try again in 12 s'],
  [faults.http(429), 'limiting requests'],
  [faults.error('token_revoked'), 'no longer accepts the token'],
  [faults.error('missing_scope', { needed: 'chat:write' }), 'lacks the scope chat:write'],
  [faults.error('channel_not_found'), 'does not know that channel'],
  [faults.error('not_in_channel'), 'Join it'],
  [faults.error('msg_too_long'), 'too long'],
  [faults.error('some_new_rule'), 'refused the request (some_new_rule)'],
])('refusal %# is explained, and the draft stays ready', async (fault, words) => {
  const { slack, prepare, send, read, record } = await setUp();
  slack.next(POST, fault);
  expect(await send(await prepare())).toEqual({ outcome: 'failed', reason: expect.stringContaining(words) });
  expect([slack.count(POST), await read(), await record()]).toEqual([1, planOf(), null]);
  expect(await send(await prepare())).toMatchObject({ outcome: 'sent' });
});

test('offline is surely not sent', async () => {
  const { slack, prepare, send, record } = await setUp();
  const confirmation = await prepare();
  await slack.close();
  expect(await send(confirmation)).toEqual({ outcome: 'failed', reason: expect.stringContaining('offline') });
  expect(await record()).toBeNull();
});
