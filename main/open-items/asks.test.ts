import { describe, expect, test } from 'vitest';
import { addDays } from '../../shared/days';
import { draft, question, tasks } from './testing/plans';
import { handoverOf, inboxOf, outboxOf } from './queries';
import { modelOf } from './testing/model';

const TODAY = '2026-03-10';
const WOOD = 'Which wood for the shelves?';
const KILN = 'The kiln is fixed and firing starts on Monday.';
const ANSWERED = '**Decided:** Option A\n';
const SENT = '**Sent:** 09:00\n';

/** Plans by how many days ago they were written, or by path. */
function rowsOf(plans: Record<string, string>) {
  const files = Object.entries(plans).map(([ago, text]) => [
    /md$/.test(ago) ? ago : `${addDays(TODAY, -ago)}.md`,
    text,
  ]);
  return modelOf(Object.fromEntries(files), TODAY).rows(TODAY);
}
const inbox = (plans) => inboxOf(rowsOf(plans), TODAY);

describe('what was settled and stands in a later plan', () => {
  test.each([
    ['a question', question(WOOD) + ANSWERED, question(WOOD)],
    ['a reworded question', question(WOOD) + ANSWERED, question('Which wood should we use for the shelves?')],
    ['a question whose options changed places', question(WOOD) + ANSWERED, question(WOOD, ['Pine', 'Oak'])],
    ['a draft', draft(KILN) + SENT, draft(KILN)],
  ])('stays settled: %s', (_, before, after) => {
    expect(rowsOf({ 1: before, 0: after })).toMatchObject([{ days: 2, settled: { path: '2026-03-09.md' } }]);
  });

  test.each([
    ['It offers other options now.', { 1: question(WOOD) + ANSWERED, 0: question(WOOD, ['Steel', 'Pine']) }],
    [
      'It offers other options now.',
      { 1: question(WOOD) + ANSWERED, 0: question(WOOD, ['Oak', 'Pine', 'Ash']) },
    ],
    [
      'It asks about another day.',
      { 1: question('Which wood do we cut today?') + ANSWERED, 0: question('Which wood do we cut today?') },
    ],
    ['A week has passed.', { 7: question(WOOD) + ANSWERED, 0: question(WOOD) }],
    ['It says something new.', { 1: draft(KILN) + SENT, 0: draft(KILN.replace('Monday', 'Tuesday')) }],
    ['A later plan lists it again.', { 1: tasks('[x] Check the inbox'), 0: tasks('[ ] Check the inbox') }],
  ])('asks anew: %s', (reason, plans) => {
    expect(inbox(plans)).toMatchObject([{ age: 0, follows: { reason } }]);
  });
});

test.each([
  ['questions about other things', question(WOOD), question('Which wood for the bench?') + ANSWERED],
  ['questions about other people', question('Do we hire Odile?'), question('Do we hire Bram?') + ANSWERED],
  ['questions with other options', question(WOOD), question(WOOD, ['Ash', 'Elm']) + ANSWERED],
  [
    'a question and its denial',
    question('Do we renew the lease?'),
    question('Do we not renew the lease?') + ANSWERED,
  ],
  ['drafts to other recipients', draft(KILN), draft(KILN, '#office') + SENT],
  [
    'drafts with other sums',
    draft('Your invoice for 120 euros is attached.'),
    draft('Your invoice for 450 euros is attached.') + SENT,
  ],
  [
    'a task and a question',
    tasks('[ ] Repaint the shop door'),
    question('Repaint the shop door?') + ANSWERED,
  ],
  [
    'steps of other tasks',
    tasks('[x] Ship the cart\n  - [ ] Write the tests'),
    tasks('[x] Ship the form\n  - [x] Write the tests'),
  ],
])('%s are never merged', (_, open, settled) => {
  expect(inbox({ 1: open, 0: settled })).toMatchObject([{ path: '2026-03-09.md' }]);
});

test('a few common words in plans about other things are two items, that may be one', () => {
  const plans = {
    '2026-03-08-cart.md': tasks('[ ] Run the tests'),
    '2026-03-09-search.md': tasks('[x] Run the tests'),
  };
  expect(inbox(plans)).toMatchObject([
    { path: '2026-03-08-cart.md', lookAlike: { path: '2026-03-09-search.md' } },
  ]);
});

test('a habit is new each day, and one that was missed is not left behind', () => {
  const list = '## Habits\n\n- [ ] Stretch\n';
  expect(inbox({ 2: list, 1: list, 0: list })).toMatchObject([{ age: 0, group: 'today' }]);
});

test('the many files of one day are joined too', () => {
  const files = Array.from({ length: 20 }, (_, at) => [`plan-${at}.md`, question(WOOD)]);
  expect(inbox(Object.fromEntries(files))).toMatchObject([{ copies: { length: 20 } }]);
});

test('the Outbox looks back a month from the newest plan, and forward without end', () => {
  const rows = rowsOf({
    [-300]: question('Next year?'),
    100: tasks('[ ] Sweep'),
    130: question(WOOD),
    131: draft(KILN),
  });
  expect(outboxOf(rows).map(({ text, idle }) => [text, idle])).toEqual([
    ['Next year?', 0],
    [WOOD, 30],
  ]);
});

describe('a week of plans', () => {
  const rows = rowsOf({
    9: tasks('[ ] Oil the gate'),
    2: `${tasks('[ ] Call the bank', `[ ] Pay the rent ⏳ ${TODAY}`, '[ ] Book the hall ⏳ 2026-03-20')}## Waiting on\n\n- Bram: clay\n`,
    1: question(WOOD) + draft(KILN) + SENT,
    0: `${tasks('[ ] Sweep the room')}## Waiting on\n\n| Who | What | Since |\n|---|---|---|\n| Odile | glaze quote | Mar 1 |\n`,
  });
  const texts = (list) => list.map(({ text }) => text);

  test('is grouped in the Inbox', () => {
    const grouped = inboxOf(rows, TODAY, ({ path }) => path === '2026-03-09.md');
    expect(grouped.map(({ group, text, age }) => [group, text, age])).toEqual([
      ['blocked', WOOD, 1],
      ['today', 'Sweep the room', 0],
      ['today', 'Pay the rent', 2],
      ['earlier', 'Call the bank', 2],
      ['upcoming', 'Book the hall', 2],
      ['upcoming', 'Odile · glaze quote · Mar 1', 9],
      ['stale', 'Oil the gate', 9],
    ]);
  });

  test('is handed over', () => {
    const { open, settled, putOff } = handoverOf(rows, TODAY, '2026-03-09');
    expect([open, settled, putOff].map(texts)).toEqual([
      ['Pay the rent', WOOD, 'Call the bank'],
      [`#pottery: ${KILN}`],
      ['Book the hall'],
    ]);
  });
});
