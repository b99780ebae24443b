import { describe, expect, test } from 'vitest';
import { destinationOf, recipientsOf } from './destination';
import { mailtoLink } from './mailto';

const routes = { Leads: '#team-leads', billing: 'billing@x.example' };
const read = (to, fields = {}) =>
  destinationOf({ to, cc: null, subject: null, thread: null, ...fields }, { routes });
const SIGNS = { channel: '#', person: '@', either: '?' };
const names = (to) => read(to).names.map((name) => name.id ?? SIGNS[name.type] + name.name);
const TS = '1745939420.001200';
const LINK = 'https://acme.slack.com/archives/C012AB3CD/p1745939420001200';

test.each([
  ['#releases · new message', ['#releases']],
  [`#eng-team — TS=${TS}`, ['#eng-team']],
  ['Slack #開発', ['#開発']],
  ['@Sam Chen', ['@Sam Chen']],
  ['@noor · DM', ['@noor']],
  ['@sam.chen DM', ['@sam.chen']],
  ['DM to Sam Chen', ['@Sam Chen']],
  ['Sam Chen (Slack DM)', ['@Sam Chen']],
  ['DM @sam about #launch', ['@sam']],
  ['Direktnachricht @sam wegen #launch', ['@sam']],
  ['Ana Ruiz (mensaje directo)', ['@Ana Ruiz']],
  ['Message privé: Odile', ['@Odile']],
  ["Reply to @sam's post in #eng", ['#eng']],
  ['#eng (cc @sam, re #850)', ['#eng']],
  ['#eng, bcc @sam', ['#eng']],
  ['Sam (#eng)', ['#eng']],
  ['#eng, #ops', ['#eng', '#ops']],
  ['@sam and @lee', ['@sam', '@lee']],
  ['<#C0123|name>', ['C0123']],
  ['<@U0123>', ['U0123']],
  ['#eng (C012AB3CD)', ['C012AB3CD']],
  ['DEVELOPERS', ['?DEVELOPERS']],
  ['the design channel', ['?design']],
  [LINK, ['C012AB3CD']],
  ['leads · new message', ['#team-leads']],
  ['constructor', ['?constructor']],
])('%j is %j in Slack', (to, expected) => expect(names(to)).toEqual(expected));

test.each([
  [`#eng — TS=${TS}`, null, TS, false],
  ['#eng', TS, TS, false],
  [null, LINK, TS, false],
  ['#eng', `${LINK}?thread_ts=1745930000.000100&cid=C012AB3CD`, '1745930000.000100', false],
  ["#eng · reply in Sam's thread", null, null, true],
  ['#eng', 'the one about the outage', null, true],
  ['#eng · new thread', null, null, false],
  ['#eng', 'none', null, false],
  ['#thread-safety', null, null, false],
])('%j with the thread %j', (to, thread, threadTs, threadUnknown) => {
  expect(read(to, { thread })).toMatchObject({ kind: 'slack', threadTs, threadUnknown });
});

test.each([
  ['Mira <mira@example.com>, lee@example.com', {}, ['mira@example.com', 'lee@example.com'], []],
  [
    "o'neil+a@x.example (cc kai@x.example)",
    { cc: 'billing' },
    ["o'neil+a@x.example"],
    ['kai@x.example', 'billing@x.example'],
  ],
  ['billing', {}, ['billing@x.example'], []],
  ['Mira', { subject: 'Order' }, [], []],
  [null, { subject: 'Order' }, [], []],
])('%j is mail', (to, fields, addresses, cc) => {
  expect(read(to, fields)).toEqual({ kind: 'mail', to: addresses, cc, bcc: [] });
});

const [A, B, C] = ['a@x.example', 'b@x.example', 'c@x.example'];

test.each([
  [`${A} (bcc ${B})`, {}, { to: [A], bcc: [B] }],
  [`${A} (BCC: ${B}), ${C}`, {}, { to: [A, C], bcc: [B] }],
  [`${A}; Cc: ${B}; Bcc:${C}`, {}, { to: [A], cc: [B], bcc: [C] }],
  [`${A} (bcc ${B}, cc ${C})`, {}, { to: [A], cc: [C], bcc: [B] }],
  [`${A} · bcc Bo <${B}> and Cy (${C})`, {}, { to: [A], bcc: [B, C] }],
  [`${A}, Bo <${B}> (bcc), ${C} (cc'd)`, {}, { to: [A], cc: [C], bcc: [B] }],
  [`${A}, cc Sam`, {}, { to: [A] }],
  [A, { cc: `${B} (bcc ${C})` }, { to: [A], cc: [B], bcc: [C] }],
  [A, { bcc: `${B}, ${C}` }, { to: [A], bcc: [B, C] }],
  [null, { bcc: 'billing' }, { bcc: ['billing@x.example'] }],
  [`Al (${A}) and Bo (sales, ${B})`, {}, { to: [A, B] }],
  [`"Doe, CC" <${A}>.`, {}, { to: [A] }],
  [`[Al](mailto:${A}?subject=Hi), <mailto:${B}|${B}>`, {}, { to: [A, B] }],
  [`${A}/${B}`, {}, { to: [A, B] }],
  [`${A} (not ${B})`, {}, { to: [A], unsure: [B] }],
  [`${A}, but do not cc ${B}`, {}, { to: [A], unsure: [B] }],
  [`${A}, with ${B} in Bcc`, {}, { to: [A], unsure: [B] }],
  ['a..b@x.example', {}, { unsure: ['a..b@x.example'] }],
  ...[
    'odile@cc.example.edu',
    'cc@x.example',
    'bcc.team@bcc.example',
    'r&d@example.com',
    'a=b/c!#$@x.example',
    '"a b"@x.example',
    'zoë@bücher.example',
    'dm@slack.example',
  ].map((address) => [address, {}, { to: [address] }]),
])('the addresses of %j with %j', (to, fields, { unsure = [], ...expected }) => {
  expect(read(to, fields)).toEqual({ kind: 'mail', to: [], cc: [], bcc: [], ...expected });
  expect(recipientsOf({ to, ...fields }, { routes }).unsure).toEqual(unsure);
});

test('a subject does not turn a channel into mail, and no recipient is no destination', () => {
  expect(read('#eng', { subject: 'Status' }).kind).toBe('slack');
  expect(read(null)).toEqual({ kind: 'none' });
});

test('a draft for another service is not for Slack', () => {
  expect(['@quill on X', 'Sam (LinkedIn DM)', '#linkedin'].map((to) => read(to).kind)).toEqual([
    'none',
    'none',
    'slack',
  ]);
});

describe('mailto', () => {
  const mail = { kind: 'mail', to: ['a+b@x.example', 'c@x.example'], cc: ['d@x.example'], bcc: [] };

  test('encodes every field, so that none can add another', () => {
    expect(mailtoLink(mail, 'Q&A\nbcc=e?', '1 + 1\n100% é #\ud83d')).toEqual({
      url: 'mailto:a%2Bb@x.example,c@x.example?cc=d@x.example&subject=Q%26A%20bcc%3De%3F&body=1%20%2B%201%0D%0A100%25%20%C3%A9%20%23%EF%BF%BD',
      hasBody: true,
    });
  });

  test('carries Bcc, and an address whole', () => {
    expect(mailtoLink({ to: ['r&d@x.example'], cc: [], bcc: [B, C] }, null, '').url).toBe(
      `mailto:r%26d@x.example?bcc=${B},${C}`,
    );
  });

  test('leaves out a body that is too long once encoded', () => {
    expect(mailtoLink({ ...mail, cc: [] }, 'Hi', '語'.repeat(300))).toEqual({
      url: 'mailto:a%2Bb@x.example,c@x.example?subject=Hi',
      hasBody: false,
    });
  });
});
