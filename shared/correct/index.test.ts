import { describe, expect, test } from 'vitest';
import { applyIntent } from '../patch/index';
import { explain } from '../plan/explain';
import { readItems } from '../plan/read';
import { itemsIn } from '../plan/testing/summary';
import { withCorrections } from './asked';
import { correctionFor } from './index';
import { messageAfterEdit } from './message';

const lineOf = (text, words) => text.split('\n').findIndex((line) => line.includes(words)) + 1;

/** Says things of the lines that hold some words, one after another. */
function saying(text, ...sayings) {
  return sayings.reduce((options, [words, as, { to, ...more } = {}]) => {
    const request = { line: lineOf(text, words), as, ...(to && { to: lineOf(text, to) }), ...more };
    return withCorrections(options, correctionFor(text, options, request));
  }, {});
}

const bodiesIn = (text, options) => readItems(text, options).drafts.map(({ body }) => body);

const GARDEN =
  '# Plan\n\n## Greenhouse\n\n- Tomatoes\n  - On the south side\n- Basil\n\nIt is warm in there.\n\n## Tasks\n\n- [ ] Lunch with Ana\n  - Near the station\n';

describe('a correction by words', () => {
  test('follows them into a later plan, whatever their markup, number, mark and heading', () => {
    const options = saying(GARDEN, ['Tomatoes', 'task'], ['Lunch', 'text']);
    expect(itemsIn(GARDEN, options)).toEqual(['[ ] Tomatoes']);
    expect(
      itemsIn('## Weather\n\n3. **tomatoes**\n4. Beans\n\n## To do\n\n- [x] Lunch with Ana.\n', options),
    ).toEqual(['[ ] tomatoes']);
  });

  test('replaces the one before it, and auto forgets it', () => {
    const twice = [
      ['Basil', 'task'],
      ['Basil', 'decision'],
    ];
    expect(saying(GARDEN, ...twice).contract.corrections).toEqual([{ as: 'decision', words: 'basil' }]);
    expect(saying(GARDEN, ...twice, ['Basil', 'auto']).contract.corrections).toEqual([]);
  });

  test("on a task's detail leaves the task alone", () => {
    expect(itemsIn(GARDEN, saying(GARDEN, ['Near the', 'text']))).toEqual(['[ ] Lunch with Ana']);
  });

  test('holds only within the part of the folder that it names', () => {
    const contract = { corrections: [{ as: 'task', words: 'basil', within: 'home' }] };
    const counts = ['home/a.md', 'homework/a.md', 'a.md'].map(
      (path) => readItems(GARDEN, { path, contract }).tasks.length,
    );
    expect(counts).toEqual([2, 1, 1]);
  });

  test('makes a decision of a paragraph, which then takes an answer and a note', () => {
    const options = { ...saying(GARDEN, ['It is warm', 'decision']), at: '2026-04-29T11:14:00Z' };
    const [{ id }] = readItems(GARDEN, options).decisions;
    const noted = applyIntent(GARDEN, { type: 'note', text: 'How warm?', id }, options);
    const { plan } = applyIntent(noted.text, { type: 'decide', answer: 'Air it', id }, options);
    expect(plan.decisions).toMatchObject([{ id, answer: 'Air it', notes: ['How warm?'] }]);
  });

  test('does not leave the options of a dismissed decision as another', () => {
    const text =
      '## Decisions\n\n### Which van?\n\nBoth are free.\n\n**Option A:** Red\n**Option B:** Blue\n';
    expect(itemsIn(text, saying(text, ['Which van', 'text']))).toEqual([]);
  });
});

describe('a rule for a heading', () => {
  test('takes each entry, and neither details nor prose; a single correction outranks it', () => {
    const always = ['Basil', 'task', { always: true }];
    expect(itemsIn(GARDEN, saying(GARDEN, always))).toEqual([
      '[ ] Tomatoes',
      '[ ] Basil',
      '[ ] Lunch with Ana',
    ]);
    const later = '## 🌱 Greenhouse (2)\n\n- Mint\n- Tomatoes\n';
    expect(itemsIn(later, saying(GARDEN, always, ['Tomatoes', 'text']))).toEqual(['[ ] Mint']);
    expect(saying(GARDEN, always, ['Tomatoes', 'auto', { always: true }]).contract.corrections).toEqual([]);
  });

  test('on a draft with a title of its own, goes by the heading above that', () => {
    const text =
      '## Samples\n\n### One\n\n**Send to:** #ops\n\n> First\n\n### Two\n\n**Send to:** #ops\n\n> Second\n';
    expect(itemsIn(text, saying(text, ['First', 'text', { always: true }]))).toEqual([]);
  });
});

const mail = (...lines) => `## Drafts\n\n### For Sam\n\n**To:** sam@example.com\n\n${lines.join('\n\n')}\n`;
const VAN = [
  'Hi Sam,',
  'The van is late, and will come on Monday.',
  'Can you let the driver in?',
  'He owes us a favour.',
];
const MAIL = mail(...VAN);
const CUT = ['Hi Sam', 'draft', { to: 'driver in' }];

describe('the bounds of a message', () => {
  test('keep its routing, and leave the rest on its card', () => {
    const options = saying(MAIL, CUT, ['The van', 'draft']);
    expect(options.contract.corrections).toHaveLength(1);
    expect(readItems(MAIL, options).drafts).toMatchObject([
      { to: 'sam@example.com', body: `${VAN[1]}\n\n${VAN[2]}`, whole: VAN.join('\n\n') },
    ]);
  });

  test('are found again when the corrections have crossed a thread', () => {
    const options = saying(MAIL, CUT);
    const { drop } = correctionFor(MAIL, structuredClone(options), {
      line: lineOf(MAIL, 'Hi Sam'),
      as: 'auto',
    });
    expect(drop).toEqual(options.contract.corrections);
  });

  test('outlive a rewording, even of the last line', () => {
    const reworded = MAIL.replace('driver in', 'driver in, please');
    expect(bodiesIn(reworded, saying(MAIL, CUT))).toEqual([
      `Hi Sam,\n\n${VAN[1]}\n\nCan you let the driver in, please?`,
    ]);
  });

  test('do nothing to another message or note that starts with "Hi Sam,"', () => {
    const other = mail(
      'Hi Sam,',
      'Your keys are at the desk.',
      'Can you let the driver in?',
      'He has the new locks with him.',
    );
    const log = '## What came in\n\nHi Sam,\n\nYour parcel has been sent.\n\nThe shop\n';
    for (const text of [other, log]) expect(readItems(text, saying(MAIL, CUT))).toEqual(readItems(text));
  });

  test('stand side by side for two messages that start alike', () => {
    const both = `${MAIL}\n### Keys\n\n**To:** sam@example.com\n\nHi Sam,\n\nYour keys are here.\n\nHe lost them twice.\n`;
    const second = { line: lineOf(both, 'Your keys') - 2, to: lineOf(both, 'Your keys'), as: 'draft' };
    const first = saying(both, CUT);
    expect(bodiesIn(both, withCorrections(first, correctionFor(both, first, second)))).toEqual([
      VAN.slice(0, 3).join('\n\n'),
      'Hi Sam,\n\nYour keys are here.',
    ]);
  });

  test('part two merged messages, and give the routing to the first alone', () => {
    expect(itemsIn(MAIL, saying(MAIL, CUT, ['He owes', 'draft']))).toEqual([
      `ready to sam@example.com | ${VAN.slice(0, 3).join('\n\n')}`,
      `ready to null | ${VAN[3]}`,
    ]);
  });

  test('of a greeting alone are kept to their own file', () => {
    const line = lineOf(MAIL, 'Hi Sam');
    const requests = [
      { as: 'draft', to: line },
      { as: 'task' },
      { as: 'draft', to: line + 2 },
      { as: 'text' },
    ];
    expect(requests.map((request) => correctionFor(MAIL, {}, { line, ...request }).isCommon)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('take one paragraph of plain prose, so that no note slips in', () => {
    const text = '## Notes\n\nThe van is late\nand comes on Monday.\n\nHe owes us a favour.\n';
    expect(bodiesIn(text, saying(text, ['The van', 'draft']))).toEqual([
      'The van is late\nand comes on Monday.',
    ]);
  });

  test('go with "Not a draft", and the draft as it was first read does not come back', () => {
    expect(itemsIn(MAIL, saying(MAIL, CUT, ['Hi Sam', 'text']))).toEqual([]);
  });

  test.each([
    'Dear Sam,\n\nAll is well.',
    `${VAN.slice(0, 3).join('\n\n')}\n\nThank you.`,
    VAN.slice(0, 2).join('\n\n'),
  ])('follow an edit, and its undoing: %j', (body) => {
    const before = saying(MAIL, CUT);
    const intent = { type: 'edit', body, id: readItems(MAIL, before).drafts[0].id };
    const after = withCorrections(before, { add: [messageAfterEdit(MAIL, before, intent)] });
    const options = { ...after, at: '2026-04-29T11:14:00Z' };
    const edited = applyIntent(MAIL, intent, options);
    expect(bodiesIn(edited.text, after)).toEqual([body]);
    expect(applyIntent(edited.text, edited.inverse, options).text).toBe(MAIL);
  });
});

test.each([
  [MAIL, { line: 99, as: 'task' }, 'There is no line 99: the plan has 13.'],
  [MAIL, { line: 2, as: 'task' }, 'Line 2 has no words to correct.'],
  [MAIL, { line: 9, as: 'decision' }, 'Line 9 is part of a draft.'],
  [MAIL, { line: 9, to: 7, as: 'draft' }, 'Line 7 stands above line 9.'],
  [MAIL, { line: 9, to: 11, as: 'task' }, 'Only a single draft can be given a last line.'],
  [GARDEN, { line: 9, to: 13, as: 'draft' }, 'A message cannot run on past a heading.'],
  ['```\nnpm test\n```\n', { line: 2, as: 'task' }, 'Line 2 cannot be a task'],
  ['- Basil\n', { line: 1, as: 'task', always: true }, 'Line 1 stands under no heading.'],
])('a request that cannot be met says why: %#', (text, request, message) => {
  expect(() => correctionFor(text, {}, request)).toThrow(message);
});

test('an explanation has the item, the signs and their sum, and says when the user decided', () => {
  const text = '## Next steps\n\n1. Call the bank\n2. Book the room\n\n## Greenhouse\n\n- Basil\n';
  const all = explain(text, {});
  expect(all.map(({ id }) => id)).toEqual(readItems(text).tasks.map(({ id }) => id));
  for (const { signs, sum, needs } of all) {
    expect(signs.reduce((total, { weight }) => total + weight, 0)).toBe(sum);
    expect(sum).toBeGreaterThanOrEqual(needs);
  }
  expect(explain(text, {}, 8)).toMatchObject([{ type: 'task', outcome: 'text', id: null }]);
  expect(explain(text, saying(text, ['Basil', 'task']), 8)[0]).toMatchObject({
    outcome: 'item',
    decidedBy: 'was corrected by you',
  });
});
