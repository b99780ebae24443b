import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withCorrections } from '../correct/asked';
import { correctionFor } from '../correct/index';
import { outgoing } from '../message/outgoing';
import { applyIntent } from '../patch/index';
import { passageKey } from '../plan/candidates/drafts/doubts';
import { explain } from '../plan/explain';
import { itemsOf } from '../plan/items';
import { readItems } from '../plan/read';
import { runs, tidyPlan } from '../plan/testing/plans';
import { planLinesOf } from './prompt';
import { takeAnswer, withSecondReading } from './take';

const at = '2026-04-29T11:14:00-04:00';
const PATH = '2026-04-29.md';
const span = (kind, line, endLine = line) => ({ kind, line, endLine });

function reread(text, spans, { options = { path: PATH }, isWhole = true } = {}) {
  const { reading, outcome } = takeAnswer(text, options, { spans, isWhole, passedOver: [] }, 'Pip');
  const after = withSecondReading(options, reading);
  return { options: after, outcome, plan: readItems(text, after) };
}

const names = (plan) => itemsOf(plan).map((item) => item.text ?? item.question ?? item.body);

const PLAN = `# Wednesday

## To do

- [ ] Feed the heron
- Call the glazier
- Order more nails

## Greenhouse

- Tomatoes
- Mint

## Yard

The van, small or large.

The kiln is cooling.
Glaze arrives Friday.
`;
const SPANS = [span('task', 6), span('task', 11), span('decision', 16), span('draft', 18, 19)];
const KILN = 'The kiln is cooling.\nGlaze arrives Friday.';
const READ = ['Feed the heron', 'Call the glazier', 'Tomatoes', 'The van, small or large.', KILN].sort();

test('what an answer lists is sure, what it leaves out is plain, and a box stays', () => {
  const { plan, outcome, options } = reread(PLAN, SPANS);
  expect([names(plan).sort(), plan.maybe]).toEqual([READ, []]);
  expect(outcome.added.map(({ line }) => line).sort()).toEqual([11, 16, 18]);
  expect(outcome.removed).toEqual([{ type: 'task', line: 7, text: 'Order more nails' }]);
  expect([5, 7, 11, 18].map((line) => explain(PLAN, options, line)[0].decidedBy)).toEqual([
    'has a box',
    ...Array(3).fill('was decided by a second reader, Pip'),
  ]);
});

test('it holds after lines move, and leaves new lines to the signs', () => {
  const rewritten = PLAN.replace('## To do\n\n', 'Rain until noon.\n\n## To do\n\n- Email the landlord\n');
  expect(names(readItems(rewritten, reread(PLAN, SPANS).options)).sort()).toEqual(
    [...READ, 'Email the landlord'].sort(),
  );
});

test('it follows carried lines to the next plan, but a plain line only under the same heading', () => {
  const { contract } = reread(PLAN, SPANS).options;
  const next = (text) => names(readItems(text, { path: '2026-04-30.md', contract }));
  expect(next(PLAN.replace('Wednesday', 'Thursday')).sort()).toEqual(READ);
  expect(next('# Thursday\n\n## Tasks\n\n- Order more nails\n- Tomatoes\n')).toEqual([
    'Order more nails',
    'Tomatoes',
  ]);
});

test('a plan’s own reading outranks a neighbour’s', () => {
  const { contract } = reread(PLAN, SPANS).options;
  const { plan } = reread(PLAN, [span('task', 7)], { options: { path: '2026-04-30.md', contract } });
  expect(names(plan)).toEqual(['Feed the heron', 'Order more nails']);
});

test.each([
  ['before', (correct) => reread(PLAN, SPANS, { options: correct({ path: PATH }) }).options],
  ['after', (correct) => correct(reread(PLAN, SPANS).options)],
])('corrections outrank it, made %s it', (_, both) => {
  const requests = [
    { line: 7, as: 'task' },
    { line: 11, as: 'text' },
    { line: 19, as: 'draft', to: 19 },
  ];
  const correct = (start) =>
    requests.reduce((options, one) => withCorrections(options, correctionFor(PLAN, options, one)), start);
  const plan = readItems(PLAN, both(correct));
  expect(plan.tasks.map(({ line }) => line)).toEqual([5, 6, 7]);
  expect(plan.drafts.map(({ body }) => body)).toEqual(['Glaze arrives Friday.']);
});

test('a partial answer adds to the reading, and leaves the other lines as they were', () => {
  const first = reread(PLAN, [span('task', 11), span('text', 7)], { isWhole: false });
  expect(names(first.plan)).toEqual(['Feed the heron', 'Call the glazier', 'Tomatoes']);
  const second = reread(PLAN, [span('text', 11), span('task', 12)], {
    options: first.options,
    isWhole: false,
  });
  expect(names(second.plan)).toEqual(['Feed the heron', 'Call the glazier', 'Mint']);
});

test('twins under two headings can be read apart, and stacked lines one by one', () => {
  const text = '# Day\n\n## Log\n\n- Mint\n\n## Beds\n\n- Mint\n\n## Shed\n\nHinges\nRoof felt\nPaint\n';
  const { plan } = reread(text, [span('task', 9), span('task', 13), span('task', 14)]);
  expect(plan.tasks.map(({ line, text }) => [line, text])).toEqual([
    [9, 'Mint'],
    [13, 'Hinges'],
    [14, 'Roof felt'],
  ]);
});

test.each(['draft', 'decision'])('a %s never takes in a real box', (kind) => {
  const text = '# Day\n\n## Errands\n\nBefore noon.\n\n- [ ] Bank\n- [ ] Post office\n';
  const { plan } = reread(text, [span(kind, 5, 8)]);
  expect(plan.tasks.map(({ text }) => text)).toEqual(['Bank', 'Post office']);
});

test('nor one that the agent writes into the message later', () => {
  const later = PLAN.replace('cooling.\n', 'cooling.\n- [ ] Empty it\n');
  expect(names(readItems(later, reread(PLAN, SPANS).options))).toContain('Empty it');
});

const MAIL =
  '# Day\n\n## Drafts\n\n**To:** ana@example.com\n\nHi Ana,\n\nThe tiles are in.\n\nBest,\nKai\n\nNote for you: she still owes us for March.\n';

test('a message is never widened unseen, and one correction settles the doubt', () => {
  const { plan, outcome, options } = reread(MAIL, [span('draft', 7, 14)]);
  const [{ doubts, to }] = plan.drafts;
  expect([to, outcome.widened.length]).toEqual(['ana@example.com', 1]);
  expect(doubts).toMatchObject([{ first: 14, isInside: true, reason: 'was added by Pip' }]);
  const ruled = (as) =>
    readItems(MAIL, withCorrections(options, { add: [{ as, words: passageKey(doubts[0].text) }] })).drafts[0];
  expect(ruled('inside')).toMatchObject({ doubts: [], body: expect.stringContaining('owes us') });
  expect(ruled('outside')).toMatchObject({ doubts: [], body: expect.stringMatching(/Kai$/) });
});

test('a note in the middle of a message stays out of Copy, since a span can have no hole', () => {
  const text = MAIL.replace(/(Best,\nKai)\n\n(.*)/, '$2\n\n$1');
  const [draft] = reread(text, [span('draft', 7, 14)]).plan.drafts;
  expect(outgoing(draft).body).toBe('Hi Ana,\n\nThe tiles are in.\n\nBest,\nKai');
});

test('a message that is reworded past knowing goes back to the signs', () => {
  const reworded = MAIL.replace('Hi Ana,\n\n', '');
  const { options } = reread(MAIL, [span('draft', 7, 12)]);
  expect(readItems(reworded, options).drafts).toEqual(readItems(reworded, { path: PATH }).drafts);
});

const firstClickOn = (item) =>
  item.type === 'task'
    ? { type: item.done ? 'undone' : 'done' }
    : item.type === 'draft'
      ? { type: 'sent' }
      : { type: 'decide', answer: 'Go ahead' };

test('whatever it answers, every box stays, and an item can be marked without tipping the others', () => {
  const anySpan = fc.tuple(fc.constantFrom('task', 'decision', 'draft'), fc.nat(), fc.nat(6));
  fc.assert(
    fc.property(tidyPlan, fc.array(anySpan, { maxLength: 8 }), (text, given) => {
      const count = planLinesOf(text).length;
      const spans = given.map(([kind, from, more]) =>
        span(kind, (from % count) + 1, Math.min(count, (from % count) + 1 + more)),
      );
      const { plan, options } = reread(
        text,
        spans.sort((a, b) => a.line - b.line),
      );
      const boxes = explain(text, { path: PATH }).filter(({ decidedBy }) => decidedBy === 'has a box');
      expect(plan.tasks.map(({ line }) => line)).toEqual(
        expect.arrayContaining(boxes.map(({ line }) => line)),
      );
      for (const { id, decidedBy } of explain(text, options)) {
        if (!decidedBy?.includes('Pip')) continue;
        const item = itemsOf(plan).find((one) => one.id === id);
        const marked = applyIntent(text, { ...firstClickOn(item), id }, { ...options, at });
        expect(marked.message).toBeUndefined();
        expect(applyIntent(marked.text, marked.inverse, { ...options, at }).text).toBe(text);
      }
    }),
    { ...runs(60), endOnFailure: true },
  );
});
