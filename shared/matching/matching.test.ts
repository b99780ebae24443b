import { expect, test } from 'vitest';
import { bringsNews, match, profileOf } from './index';
import { pairUp } from './pairing';

const task = (text) => ({
  type: 'task',
  text: text.replaceAll('**', ''),
  bold: /^\*\*(.+?)\*\*/.exec(text)?.[1],
});
const question = (text) => ({
  type: 'decision',
  question: text,
  options: [{ text: 'Oak' }, { text: 'Pine' }],
});
const draft = (body, heading = 'Kiln note') => ({
  type: 'draft',
  to: '#pottery',
  heading,
  subject: null,
  body,
});

function expectSame(a, b) {
  expect([match(a, b), match(b, a)]).toMatchObject([{ verdict: 'same' }, { verdict: 'same' }]);
}

test.each([
  ['Send the report', 'Send the report (carried over)'],
  ['Send the report — to Dana', '🔥 [P1] send the report: Dana is waiting'],
  ['Renew the café licence', 'Renew the cafe licence before Friday'],
  ['Send the report by Friday', 'Send the report by Monday'],
  ['Chase the quote (3 days)', 'Chase the quote (4 days, no reply)'],
  ['File the return — 5 days left', 'URGENT: File the return — due tomorrow'],
  ['Pay the rent (due Jan 5)', 'Pay the rent (due Jan 12)'],
  ['Oil the gate | priority: high', 'Oil the gate | priority: low'],
  ['Call the plumber', 'Phone the plumber again'],
  ['Repaint the shop door', 'Repainting the shop doors'],
  ['**Taxes** — find the receipts', '**Taxes** — find the missing receipts today'],
  ['**Sign the lease** — before noon', '**Sign the lease** — the landlord is away'],
  ['**Call Bob** about the lease', '**Call Bob** again, he rang back'],
  ['Review the PR — #12 is small', 'Review the PR — #12 has grown'],
  ['Mail system: test the signup', 'Shop tools: mail system, test the signup'],
  ['Send the new price list to Dana', 'Finally send Dana the new price list, to be safe'],
  ['09:00 Water the ferns', '14:30 Water the ferns'],
  ['契約書を確認する：法務に送付済み', '契約書を確認する（返事待ち）'],
  ['交水费（到期 3/25）', '交本月水费 — 本周处理'],
  ['🌱', '🌱'],
  ['Pay rent 📅 2026-03-08', 'Pay rent ⏫ 📅 2026-03-12 🆔 x1y2'],
  ['Pay rent [due:: 2026-03-08] [who:: Jo]', 'Pay rent [who:: Sam]'],
  ['Pay rent ^a1b2', 'Pay rent ^c3d4'],
  ['Pay rent due:2026-03-08', 'Pay rent due:2026-03-12'],
])('"%s" continues as "%s"', (a, b) => expectSame(task(a), task(b)));

test.each([
  'Which wood for the new shelves?',
  'Which wood should we use for the shelves?',
  'Shelves: which wood? (asked 3 days ago)',
  'Still open: what wood do you want for the shelves?',
])('a question continues as "%s"', (text) =>
  expectSame(question('Which wood for the shelves?'), question(text)),
);

const NEWS = 'The kiln is fixed and firing starts on Monday.';

test.each([
  [NEWS.replace('Monday', 'Tuesday'), true],
  [NEWS.replace('kiln', 'wheel'), true],
  [NEWS.replace('is fixed', 'is not fixed'), true],
  [NEWS.replace('is fixed and', 'is now fixed, and the'), false],
  [`Good news: ${NEWS.toLowerCase()}`, false],
])('a draft continues as "%s", with news: %s', (body, isNews) => {
  expectSame(draft(NEWS), draft(body));
  expect(bringsNews(profileOf(draft(NEWS)), profileOf(draft(body)))).toBe(isNews);
});

test('a verdict gives its reason, and the objection that lowered it', () => {
  expect(match(task('Renew the permit (north kiosk)'), task('Renew the permit (south kiosk)'))).toMatchObject(
    {
      verdict: 'maybe',
      reason: 'They have the same title, but have one word in the place of another.',
    },
  );
});

const listOf = (...texts) => texts.map((text) => ({ text, profile: profileOf(task(text)) }));
const shown = (pairs) => pairs.map(({ before, after }) => [before.text, after.text]);

test('each item has one partner at most: its own words first, then the closest', () => {
  const { same, maybe } = pairUp(
    listOf('Oil the gate', 'Oil the gate', 'Sweep the yard', 'Write chapter 1 of the guide'),
    listOf(
      'Sweep the yard and the long shed',
      'Sweep the yard (2 days)',
      'Oil the gate',
      'Write chapter 2 of the guide',
    ),
  );
  expect(shown(same)).toEqual([
    ['Oil the gate', 'Oil the gate'],
    ['Sweep the yard', 'Sweep the yard (2 days)'],
  ]);
  expect(shown(maybe)).toEqual([['Write chapter 1 of the guide', 'Write chapter 2 of the guide']]);
});
