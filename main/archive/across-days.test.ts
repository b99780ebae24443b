import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { addDays } from '../../shared/days';
import { waitForAnswer } from '../agent/wait';
import { day, days, draft, question, tasks, TODAY } from './testing/days';
import { Indexer } from './testing/inline-indexer';

vi.mock('./indexer', () => import('./testing/inline-indexer'));

const WOOD = 'Which wood for the shelves?';
const KILN = 'The kiln is fixed and firing starts on Monday.';
const [A, B] = ['A', 'B'].map((answer) => ({ type: 'decide', answer }));

test('a done look-alike hides no task', async () => {
  const open = [
    'Renew the permit (north kiosk)',
    'Send the contract — Odile',
    'Move the stock from Leeds to York',
    '[staging] Rotate the keys',
  ];
  const done = [
    'Renew the permit (south kiosk)',
    'Send the contract — Bram',
    'Move the stock from York to Leeds',
    '[prod] Rotate the keys',
  ];
  const { json } = await days({
    [day(2)]: tasks(...open.map((text) => `[ ] ${text}`)),
    [day(1)]: tasks(...done.map((text) => `[x] ${text}`)),
  });
  expect((await json('rollover')).tasks.map(({ text }) => text)).toEqual(open);
});

describe('a question that is reworded each day', () => {
  const FILES = {
    [day(2)]: question(WOOD),
    [day(1)]: question('Which wood for the new shelves?'),
    [day(0)]: question('Which wood should we use for the shelves?'),
  };

  test('is one row, which one answer settles, and each earlier page says where', async () => {
    const { call, click, json, find, followed } = await days(FILES);
    expect(await call('items.inbox')).toMatchObject([
      { path: day(0), group: 'today', age: 2, copies: { length: 3 } },
    ]);
    await click(day(0), 'wood', A);
    expect((await json('outbox')).items).toEqual([]);
    const { id } = await find(day(2));
    expect((await call('items.elsewhere', { path: day(2) }))[id].settled).toMatchObject({
      path: day(0),
      answer: 'Oak',
      day: TODAY,
    });
    expect(followed.list().plans.map(({ closedLater }) => closedLater)).toEqual([0, 1, 1]);
  });

  test('reaches the agent with its last answer alone', async () => {
    const { click, json } = await days(FILES);
    await click(day(0), 'wood', A);
    await click(day(1), 'wood', B);
    expect((await json('since')).actions).toMatchObject([
      { path: day(1), sentence: expect.stringContaining('Pine') },
    ]);
  });

  test('ends the wait on any of its copies', async () => {
    const { folder, home, click, find } = await days(FILES);
    const waiting = waitForAnswer(folder, { home, path: day(2), id: (await find(day(2))).id, seconds: 60 });
    await click(day(0), 'wood', B);
    expect(await waiting).toMatchObject({ answer: 'B', option: 'Pine' });
  });

  test('has its joins explained', async () => {
    const { root, command } = await days(FILES);
    const { stdout } = await command('explain', join(root, day(1)));
    expect(stdout).toContain(`The same item as ${day(2)}:3 ("${WOOD}"). They `);
    expect(stdout).toContain(`The same item as ${day(0)}:3`);
  });
});

test('a draft that was carried, edited and sent does not return from the earlier day', async () => {
  const { write, click, inbox, json } = await days({ [day(1)]: draft(KILN), [day(0)]: draft(KILN) });
  await write(day(0), draft(KILN.replace('Monday', 'Tuesday')));
  await click(day(0), 'kiln', { type: 'sent' });
  expect([await inbox(), (await json('outbox')).items]).toEqual([[], []]);
});

test.each([
  ['sent', 'Sent on'],
  ['skip', 'Skipped on'],
])('a draft marked %s yesterday is not offered today, and copy says why', async (type, words) => {
  const { root, write, click, find, inbox, command } = await days({ [day(1)]: draft(KILN) });
  await click(day(1), 'kiln', { type });
  await write(day(0), draft(KILN));
  expect(await inbox()).toEqual([]);
  const { stdout, stderr } = await command('copy', join(root, day(0)), (await find(day(0))).id);
  expect([stdout, stderr]).toEqual([KILN, expect.stringContaining(words)]);
});

test('a question whose chosen option has changed is listed again, until it is answered again', async () => {
  const { root, write, click, inbox, json } = await days({ [day(0)]: question(WOOD) });
  await click(day(0), 'wood', A);
  await write(day(0), fs.readFileSync(join(root, day(0)), 'utf8').replace('Oak', 'Steel'));
  expect([await inbox(), (await json('outbox')).items.length]).toEqual([[WOOD], 1]);
  await click(day(0), 'wood', A);
  expect([await inbox(), (await json('outbox')).items.length]).toEqual([[], 0]);
});

test('a tick on yesterday’s page ends the copy that today has already, but not one that is written later', async () => {
  const list = tasks('[ ] Order the blue glaze', '[ ] Water the ferns every day');
  const { click, inbox } = await days({ [day(1)]: list + tasks('[ ] Check the inbox'), [day(0)]: list });
  for (const words of ['glaze', 'ferns']) await click(day(1), words, { type: 'done' });
  expect(await inbox()).toEqual(['Water the ferns every day', 'Check the inbox']);

  const other = await days({ [day(1)]: tasks('[ ] Check the inbox') });
  await other.click(day(1), 'inbox', { type: 'done' });
  await other.write(day(0), tasks('[ ] Check the inbox'));
  expect(await other.inbox()).toEqual(['Check the inbox']);
});

test('a dismissal outlives a small change, in its own file and in the next, and can be taken back', async () => {
  const asking = (text) => `## Open questions\n\n- ${text}\n`;
  const { call, write, inbox, json } = await days({ [day(1)]: asking('Should we repaint the shop door?') });
  const [{ key }] = await call('items.inbox');
  await call('triage.change', { rows: { [key]: 'dismissed' } });
  await write(day(1), asking('Should we repaint the shop doors?'));
  await write(day(0), asking('Should we still repaint the shop doors?'));
  expect([await inbox(), await json('outbox')]).toMatchObject([[], { items: [], setAside: { length: 1 } }]);
  await call('triage.change', { rows: { [(await call('items.outbox'))[0].key]: null } });
  expect(await inbox()).toEqual(['Should we still repaint the shop doors?']);
});

test('“Same item” and “Not the same” hold for the commands, and on later days', async () => {
  const { call, write, json } = await days({
    [day(2)]: tasks('[ ] Paint the north wall of the shed', '[ ] Order the blue glaze'),
    [day(1)]: tasks('[ ] Paint the back wall of the shed', '[ ] Order the blue glaze today'),
  });
  const ages = async () => (await json('rollover')).tasks.map(({ age, text }) => `${age} ${text}`).sort();
  const rows = await call('items.inbox');
  const [doubted, joined] = [rows.find(({ lookAlike }) => lookAlike), rows.find(({ days }) => days === 2)];
  expect(rows.filter(({ lookAlike }) => lookAlike)).toHaveLength(2);
  await call('items.relate', { one: doubted, other: doubted.lookAlike, isSame: true });
  await call('items.relate', { one: joined.copies[1], other: joined.copies[0], isSame: false });
  await write(day(0), tasks('[x] Paint the back wall of the shed', '[x] Order the blue glaze today'));
  expect(await ages()).toEqual(['2 Order the blue glaze']);
  await call('items.relate', { one: joined.copies[0], other: joined.copies[1], isSame: null });
  expect(await ages()).toEqual([]);
});

test('a note lists its explicit questions and routed drafts, after the plans’, and mail and templates list none', async () => {
  const { inbox, json } = await days({
    [day(0)]: question(WOOD),
    ...Object.fromEntries(
      ['README', 'docs/kiln', 'docs/clay', 'docs/wheel'].map((name) => [`${name}.md`, '# Studio']),
    ),
    'guides/glazing.md': `# Glazing guide\n\n## Installation\n\nMix it.\n\n## Usage\n\nDip it.\n\n${question('Which glaze for the mugs?', ['Ash', 'Tin'])}${tasks('[ ] Stir')}${draft(KILN)}`,
    'templates/daily.md': question('Which template question?'),
    'inbox/glaze.md':
      'From: odile@example.com\nTo: me@example.com\nSubject: Glaze order\n\nHi Bram,\n\nCan you confirm the order?\n\nThanks,\nOdile',
    'sent/reply.md':
      'To: odile@example.com\nSubject: Re: Glaze order\n\nHi Odile,\n\nIt is confirmed.\n\nThanks,\nBram',
  });
  const texts = [WOOD, 'Which glaze for the mugs?', `#pottery: ${KILN}`];
  expect((await json('plans')).files.filter(({ role }) => role === 'plan')).toMatchObject([{ path: day(0) }]);
  expect([await inbox(), (await json('outbox')).items.map(({ text }) => text)]).toEqual([texts, texts]);
});

test('the user’s actions are those in the files that plandeck.json lists', async () => {
  const list = tasks('[ ] Sweep the room');
  const { folder, click } = await days({
    'plandeck.json': '{"version":1,"plans":["/build/plans/"],"ignore":["/old/"]}',
    [`build/plans/${day(0)}`]: list,
    [`old/${day(4)}`]: list,
  });
  for (const path of [`build/plans/${day(0)}`, `old/${day(4)}`]) await click(path, 'Sweep', { type: 'done' });
  expect(await folder.actionsSince('2000-01-01')).toMatchObject([{ path: `build/plans/${day(0)}` }]);
});

test('a save, and a new day’s file, are taken in without a look at the folder', async () => {
  const { write, inbox } = await days(
    Object.fromEntries([1, 2, 3, 4].map((ago) => [day(ago), tasks('[x] Sweep')])),
  );
  const { syncs } = Indexer;
  await write(day(1), question(WOOD));
  await write(day(0), tasks('[ ] Order the blue glaze'));
  expect([await inbox(), Indexer.syncs]).toEqual([['Order the blue glaze', WOOD], syncs]);
});

test('rows that began, or were put off, long ago are read from as far back as they need', async () => {
  const carried = Array.from({ length: 12 }, (_, at) => [day(at * 25), tasks('[ ] Learn the cello')]);
  const { call, json } = await days({
    ...Object.fromEntries(carried),
    [day(2000)]: tasks(`[ ] Renew the lease ⏳ ${addDays(TODAY, 3)}`, '[ ] Long forgotten'),
  });
  expect(await call('items.inbox')).toMatchObject([
    { age: 275 },
    { text: 'Renew the lease', group: 'upcoming' },
  ]);
  expect((await json('rollover')).tasks[0].age).toBe(275);
});

test('a question that was asked anew once stays settled after its second answer', async () => {
  const { write, click, inbox } = await days({
    [day(2)]: question(WOOD),
    [day(1)]: question(WOOD, ['Steel', 'Pine']),
  });
  await click(day(2), 'wood', A);
  expect(await inbox()).toEqual([WOOD]);
  await write(day(0), question(WOOD, ['Steel', 'Pine']));
  await click(day(1), 'wood', B);
  expect(await inbox()).toEqual([]);
});

test('a message that was sent on two days is new on the third', async () => {
  const { folder, find, inbox } = await days(
    Object.fromEntries([2, 1, 0].map((ago) => [day(ago), draft(KILN)])),
  );
  for (const ago of [2, 1])
    await folder.act(
      day(ago),
      { type: 'sent', id: (await find(day(ago))).id },
      `${addDays(TODAY, -ago)}T16:00:00Z`,
    );
  expect(await inbox()).toHaveLength(1);
});
