import path from 'node:path';
import { expect, test } from 'vitest';
import { readItems, readPlan } from './read';
import { loadCases } from './testing/cases';
import { itemsIn, kindsIn } from './testing/summary';

const plans = [...loadCases(), ...loadCases(path.join(import.meta.dirname, 'fixtures'))];
const day = (text) => `# 2026-05-12\n\n${text}\n`;
const ORDERS = '- Order the panes\n- Send the quote\n- Check the motor';

test('no line that is spared the weighing would have been an item', () => {
  const spared = plans.flatMap(({ text, path }) =>
    readPlan(text, { path }).verdict.judgements.filter(
      ({ signs, certain, outcome }) => outcome === 'text' && !certain && signs.length === 0,
    ),
  );
  expect(spared.length).toBeGreaterThan(500);
  expect(spared.filter(({ weigh }) => weigh(true).sum >= 7).map(({ candidate }) => candidate.plain)).toEqual(
    [],
  );
});

test('colour codes and a stray NUL change no reading', () => {
  const clean =
    '## Next steps\n\n- Call the bank\n- Ring the mill\n- [x] Pay the rent\n\n## Open questions\n\n- Keep the van?\n';
  const noisy = clean
    .replace('Next steps', '\x1b[1;32mNext steps\x1b[0m')
    .replace('- [x]', '\0- [x]')
    .replace('van?', 'van?\x1b[0m');
  const idsOf = ({ tasks, decisions }) => [...tasks, ...decisions].map(({ id, line }) => [id, line]);
  expect(itemsIn(clean)).toEqual([
    '[ ] Call the bank',
    '[ ] Ring the mill',
    '[x] Pay the rent',
    '? Keep the van?',
  ]);
  expect(itemsIn(noisy)).toEqual(itemsIn(clean));
  expect(idsOf(readItems(noisy))).toEqual(idsOf(readItems(clean)));
});

test.each(['What I did NOT finish', 'Not done yet', "What didn't get done"])(
  '"%s" heads no wins',
  (heading) => {
    expect(kindsIn(day(`## ${heading}\n\n${ORDERS}`))).toEqual([`${heading}: tasks`]);
  },
);

test.each([
  ['advice', 'If the pump fails again'],
  ['an option', 'Option 2: a new greenhouse'],
  ["the agent's own steps", 'Next steps (autonomous)'],
])('orders that are %s are no tasks', (_, heading) => {
  expect(readItems(day(`## ${heading}\n\n${ORDERS}`)).tasks).toEqual([]);
});

test('orders for spare time are', () => {
  expect(readItems(day(`## If time allows\n\n${ORDERS}`)).tasks).toHaveLength(3);
});

test('a numbered heading among orders is a task, though it is none itself', () => {
  const steps = ['1. Publish the site', '2. Connect the accounts', '3. Newsletter (10 min)'];
  const plan = day(`## Today\n\n${steps.map((step) => `### ${step}\n\nSome words on how.`).join('\n\n')}`);
  expect(itemsIn(plan)).toEqual(steps.map((step) => `[ ] ${step}`));
});

test('a question that the plan answers itself is no decision', () => {
  expect(itemsIn('## Questions?\n\n- **How often do I water?** Daily in the first week.')).toEqual([]);
});

const POST = 'Prices need a date.\n\nA list with none is a guess.\n\nOurs is from today.\n\nAsk for it.';

test.each([
  ['plain', 'Angle: the price list.\n\nWhy it works: people asked for it.'],
  ['bold', '**Banner line:** Fresh prices'],
])('%s labels after a message are not copied', (_, labels) => {
  expect(readItems(`## Drafts\n\n### Post 1\n\nDraft:\n\n${POST}\n\n${labels}\n`).drafts).toMatchObject([
    { body: POST },
  ]);
});

test('an address behind "Email:" is no message', () => {
  expect(itemsIn('## Mail set-up\n\n- Email: desk@example.com now goes to your own inbox.')).toEqual([]);
});

test.each([
  ['a list', 'Kiln', '- Fired twice\n- No cracks in the new glaze', 'briefing'],
  ['advice', 'If it cracks again', 'Let it cool overnight.', 'other'],
  ['orders', 'Needs your attention', ORDERS, 'tasks'],
])('a section of %s is typed by what it holds', (_, heading, text, kind) => {
  expect(kindsIn(day(`## ${heading}\n\n${text}`))).toEqual([`${heading}: ${kind}`]);
});

test('what stands under a heading of advice is advice at any depth', () => {
  expect(itemsIn(day(`## Troubleshooting\n\n### Too many queued tasks?\n\n${ORDERS}`))).toEqual([]);
});

test('an entry with a bold title is a decision under a heading that asks for them', () => {
  const entry = '- **Fence line.** Follow the ditch, or keep to the old posts.';
  expect(itemsIn(day(`## Decisions needed\n\n${entry}`))).toEqual([
    '? Fence line. Follow the ditch, or keep to the old posts.',
  ]);
});

const bodiesIn = (text) => readItems(day(text)).drafts.map(({ body }) => body);

test('prose under a title that ends in Draft is the draft', () => {
  expect(bodiesIn('## LinkedIn draft\n\nThe cherries ripen a week early this year.')).toEqual([
    'The cherries ripen a week early this year.',
  ]);
});

test('a message in quotation marks behind its label ends with them', () => {
  const text =
    '**To:** #growers\n**Message:** "The nets go up on Friday, so bring gloves."\n- Views so far: none';
  expect(bodiesIn(text)).toEqual(['The nets go up on Friday, so bring gloves.']);
});

test('a signed letter keeps its own headings, and takes in none that speaks to the user', () => {
  const letter = (heading) =>
    `Dear all,\n\nHere is the month.\n\n### ${heading}\n\nWe are level.\n\nBest,\nOda`;
  const under = (body) => `## For the board\n\n**To:** board@example.org\n\n${body}\n\n### Later\n\nPrivate.`;
  expect(bodiesIn(under(letter('Money')))).toEqual([letter('Money')]);
  for (const heading of ['Notes', 'Note for you'])
    expect(bodiesIn(under(letter(heading)))).toEqual(['Dear all,\n\nHere is the month.']);
});
