import { expect, test } from 'vitest';
import { faults, THREAD } from './testing/fake-slack';
import { planOf } from './testing/plan';
import { setUp } from './testing/setup';

const linkTo = (channel, ts) => `https://acme.slack.com/archives/${channel}/p${ts.replace('.', '')}`;

test.each([
  ['#Releases · new message', 'C0RELEASE1', '#releases'],
  ['#eng', 'C0ENG00001', '#eng'],
  ['design', 'C0DESIGN01', '#design'],
  ['<#C0GENERAL1|an-old-name>', 'C0GENERAL1', '#general'],
  ['@Sam Chen', 'U0SAMCHEN1', '@Sam Chen'],
  ['@noor · DM', 'U0NOOR0001', '@Noor Farouk'],
  ['D0SAMOKA01', 'D0SAMOKA01', '@Sam Okafor'],
])('%s is shown as what it is, and posted there', async (to, id, label) => {
  const { slack, prepare, send } = await setUp(planOf(to));
  const confirmation = await prepare();
  expect(confirmation).toMatchObject({ place: { id, label }, team: 'Acme', sender: 'robin', thread: null });
  expect(slack.posts).toEqual([]);
  await send(confirmation);
  expect(slack.posts).toEqual([{ channel: id, text: 'Version 4 is *out*.' }]);
});

test('an ambiguous name is asked about, and only an offered answer counts', async () => {
  const { prepare } = await setUp(planOf('@sam'));
  const question = { step: 'place', choices: [{ label: '@Sam Chen' }, { label: '@Sam Okafor' }] };
  expect(await prepare()).toMatchObject(question);
  expect(await prepare({ placeId: 'C0GENERAL1' })).toMatchObject(question);
  expect(await prepare({ placeId: 'U0SAMOKA01' })).toMatchObject({
    step: 'confirm',
    notified: ['@Sam Okafor'],
  });
});

test.each([
  [`#eng — TS=${THREAD.parent}`, 'C0ENG00001'],
  [linkTo('C0ENG00001', THREAD.reply), 'C0ENG00001'],
  [`@Sam Chen · thread ${THREAD.parent}`, 'D0SAMCHEN1'],
])('%s is a reply under the thread’s parent', async (to, channel) => {
  const { slack, prepare, send } = await setUp(planOf(to));
  const confirmation = await prepare();
  expect(confirmation.thread).toEqual({ ts: THREAD.parent, opening: 'Is the import job down?' });
  await send(confirmation);
  expect(slack.posts).toMatchObject([{ channel, thread_ts: THREAD.parent }]);
});

test('a thread that is not named, or not there, never turns into a new message unasked', async () => {
  const { prepare } = await setUp(planOf('#eng · in the outage thread'));
  expect(await prepare()).toMatchObject({ step: 'thread', problem: null });
  for (const thread of ['soon', '1745930000.000001', linkTo('C0DESIGN01', THREAD.parent)]) {
    expect(await prepare({ thread })).toMatchObject({ step: 'thread', problem: expect.any(String) });
  }
  expect((await prepare({ thread: linkTo('C0ENG00001', THREAD.parent) })).thread.ts).toBe(THREAD.parent);
  expect(await prepare({ thread: '' })).toMatchObject({ step: 'confirm', thread: null });
});

test('a thread that the token may not read is used with a warning', async () => {
  const { slack, prepare } = await setUp(planOf(`#eng — TS=${THREAD.parent}`));
  slack.next('conversations.replies', faults.error('missing_scope'));
  expect(await prepare()).toMatchObject({
    thread: { ts: THREAD.parent },
    warnings: [expect.stringContaining('checked')],
  });
});

test('it lists who is notified, and a written name notifies only once it is chosen', async () => {
  const { prepare } = await setUp(planOf('#eng', '<@U0NOOR0001> <!subteam^S01|@ops> @sam `@sam`'));
  expect(await prepare()).toMatchObject({
    text: '<@U0NOOR0001> <!subteam^S01|@ops> @sam `@sam`',
    notified: ['everyone in @ops', '@Noor Farouk'],
    writtenNames: [{ name: '@sam', people: [{ id: 'U0SAMCHEN1' }, { id: 'U0SAMOKA01' }] }],
  });
  expect(await prepare({ notify: { '@sam': 'U0SAMOKA01' } })).toMatchObject({
    text: '<@U0NOOR0001> <!subteam^S01|@ops> <@U0SAMOKA01> `@sam`',
    notified: ['everyone in @ops', '@Noor Farouk', '@Sam Okafor'],
  });
});

test('a long message gets a warning, and one that Slack would cut is refused', async () => {
  const { prepare, write } = await setUp(planOf('#eng', 'a'.repeat(4001)));
  expect((await prepare()).warnings).toEqual([expect.stringContaining('split')]);
  await write(planOf('#eng', '&'.repeat(8001)));
  await expect(prepare()).rejects.toThrow('too long: it has 40,005 characters');
});

test.each([
  ['#design', [expect.stringMatching(/#design.*leads to #eng/)]],
  ['#eng', []],
])('a thread in #eng, for a draft to %s, warns only of a difference', async (to, warnings) => {
  const { prepare } = await setUp(planOf(`${to}\n**Thread:** ${linkTo('C0ENG00001', THREAD.parent)}`));
  expect(await prepare()).toMatchObject({ place: { label: '#eng' }, warnings });
});
