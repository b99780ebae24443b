import { describe, expect, test } from 'vitest';
import { parsePlan } from '../plan/index';
import { itemsOf } from '../plan/items';
import { effectOf } from './effect';
import { applyIntent } from './index';

const at = '2026-04-29T11:14:00-04:00';
const STAMP = '2026-04-29 11:14 EDT';
const latin1 = (text) => /^[ -ÿ\r\n]*$/.test(text);

/** Acts on item `index` as it was in `seenIn`. */
function act(text, action, { index = -1, seenIn = text, ...options } = {}) {
  const { id, rev } = itemsOf(parsePlan(seenIn, options)).at(index);
  return applyIntent(text, { ...action, id, seen: rev }, { at, ...options });
}

describe('a tick follows the convention beside it', () => {
  test.each([
    ['- [X] a\n- [ ] b', '- [X] b'],
    ['- a ✅\n- b <!-- id:1 --> ^k', '- b ✅ <!-- id:1 --> ^k'],
    ['- a ✅ 2026-04-01\n- b', '- b ✅'],
    ['- ~~a~~\n- b', '- ~~b~~'],
    ['- DONE: a\n- b', '- DONE: b'],
    ['- a (done)\n- b', '- b (done)'],
    ['- **a** ✅ — x\n- **b** — y', '- **b** ✅ — y'],
    ['- ✅ a\n- ⬜ b', '- ✅ b'],
    ['1. b — rest', '1. ~~b~~ ✅ **DONE 11:14 EDT** — rest'],
    ['| Task | Status |\n|-|-|\n| a | Done |\n| b | Open |', '| b | Done |'],
    ['| Task | Status |\n|-|-|\n| b | 60%, slow going |', '| b | ✅ ~~60%, slow going~~ |'],
    ['### 1. Call the bank', '### 1. ~~Call the bank~~ ✅ **DONE 11:14 EDT**'],
  ])('%j', (list, line) => {
    expect(act(`## Tasks\n${list}`, { type: 'done' }).text.split('\n').at(-1)).toBe(line);
  });
});

const QUESTION = '## Lunch?\n\n**Option A:** Soup\n**Option B:** Noodles\n';
const DRAFT = '**Send to:** #ops\n\n> One\n> Two\n';

test.each([
  [
    'an option',
    QUESTION,
    { type: 'decide', answer: 'b' },
    QUESTION.replace('?\n', `?\n\n**Decided:** Option B — ${STAMP}\n`),
  ],
  [
    'free text',
    '## Open asks\n1. Who?\n2. When?',
    { type: 'decide', answer: 'Ten,\nsharp' },
    `## Open asks\n1. Who?\n2. When?\n   **Decided:** Ten,<br/>sharp — ${STAMP}`,
  ],
  [
    'a choice',
    ':::question\nWhere?\n- [x] Disk\n- [ ] Cloud\n:::',
    { type: 'decide', answer: 'B' },
    ':::question\nWhere?\n- [ ] Disk\n- [x] Cloud\n:::',
  ],
  [
    'a receipt',
    DRAFT,
    { type: 'sent', receipt: { ts: '1.2', permalink: 'https://example.com/p' } },
    `${DRAFT}\n**Sent:** ${STAMP} — ts 1.2 — https://example.com/p\n`,
  ],
  ['a skip', DRAFT, { type: 'skip' }, `${DRAFT}\n**Skipped:** ${STAMP}\n`],
  [
    'a note',
    '- [ ] a\n',
    { type: 'note', text: 'Later' },
    `- [ ] a\n  - **Note to agent:** Later — ${STAMP}\n`,
  ],
  [
    'an edit of one line',
    DRAFT,
    { type: 'edit', body: 'One\n\n# Three' },
    '**Send to:** #ops\n\n> One\n>\n> # Three\n',
  ],
  [
    'an edit that outgrows its fence',
    '**Send to:** #a\n```\nx\n```',
    { type: 'edit', body: 'x\n```\ny' },
    '**Send to:** #a\n````\nx\n```\ny\n````',
  ],
  [
    'an edit that would break out',
    '**Send to:** #a\n\nx',
    { type: 'edit', body: 'x\n## Tasks' },
    '**Send to:** #a\n\n```\nx\n## Tasks\n```',
  ],
])('%s is written as documented', (_, text, action, written) => expect(act(text, action).text).toBe(written));

test.each([
  ['## Tasks\n1. a\n   - detail\n\n## Notes', '## Tasks\n1. a\n   - detail\n2. New\n\n## Notes'],
  ['## Tasks\r\n* [x] a\r\n', '## Tasks\r\n* [x] a\r\n* [ ] New\r\n'],
  ['## Tasks\n| # | Task |\n|-|-|\n| 1 | a |', '## Tasks\n| # | Task |\n|-|-|\n| 1 | a |\n| 2 | New |'],
  ['# Plan\n', '# Plan\n\n## Tasks\n\n- [ ] New\n'],
  ['', '## Tasks\n\n- [ ] New\n'],
])('a task joins %j in its style', (text, written) => {
  expect(applyIntent(text, { type: 'add', text: 'New' }, { at }).text).toBe(written);
});

test('a task is added with its details and subtasks, and taken back whole', () => {
  const source = '## Tasks\n1. a\n';
  const details = ['    Ring first.', '    - [ ] Find the number'];
  const { text, inverse } = applyIntent(source, { type: 'add', text: 'New', details }, { at });
  expect(text).toBe(`${source}2. New\n   Ring first.\n   - [ ] Find the number\n`);
  const removed = applyIntent(text, inverse, { at });
  expect([removed.text, applyIntent(source, removed.inverse, { at }).text]).toEqual([source, text]);
});

test('an answer and a note of several lines come back as they were typed', () => {
  const words = 'First this.\n\n## Then\n- [ ] that';
  expect(act(QUESTION, { type: 'decide', answer: words }).plan.decisions[0].answer).toBe(words);
  expect(act('- [ ] a', { type: 'note', text: words }).plan.tasks.map(({ notes }) => notes)).toEqual([
    [words],
  ]);
});

test("a contract's markers are written and read", () => {
  const contract = { markers: { sent: 'Gepostet' } };
  const { text, plan } = act(DRAFT, { type: 'sent' }, { contract });
  expect([text.includes('**Gepostet:**'), plan.drafts[0].state]).toEqual([true, 'sent']);
});

test('a marker may be a word that otherwise labels something else', () => {
  const contract = { markers: { decided: 'Response' } };
  expect(act(QUESTION, { type: 'decide', answer: 'A' }, { contract }).plan.decisions[0].answer).toBe('A');
});

test("marks are plain where the encoding is, and the user's words are never mangled", () => {
  expect(act('## Tasks\n- a', { type: 'done' }, { canEncode: latin1 }).text).toBe(
    '## Tasks\n- ~~a~~ **DONE 11:14 EDT**',
  );
  expect(act(QUESTION, { type: 'decide', answer: '寿司' }, { canEncode: latin1 })).toMatchObject({
    reason: 'encoding',
  });
});

describe('beside an agent that has rewritten the file', () => {
  const seenIn = '## Tasks\n- [ ] a\n- [ ] b\n';

  test.each([
    ['a task above', '## Tasks\n- [ ] new\n- [ ] a\n- [ ] b\n'],
    ['a new indent', '## Tasks\n- [ ] a\n  - [ ] b\n'],
    ['a new heading', '## Later\n- [ ] b\n'],
  ])('the clicked task is found after %s', (_, text) => {
    expect(act(text, { type: 'done' }, { seenIn }).text).toBe(text.replace('[ ] b', '[x] b'));
  });

  test.each([
    ['gone', seenIn, '## Tasks\n- [ ] a\n'],
    ['ambiguous', seenIn, '## Tasks\n- [ ] b\n- [ ] b\n'],
    ['ambiguous', '- [ ] b\n- [ ] b\n', '- [ ] b\n- [ ] b\n- [ ] b\n'],
    ['gone', '## Am\n- [ ] b\n## Pm\n- [ ] b\n', '## Am\n- [ ] b\n'],
  ])('a task that is %s is refused', (reason, before, text) => {
    expect(act(text, { type: 'done' }, { seenIn: before })).toMatchObject({ ok: false, reason });
  });

  test('an answer to options that have changed is refused', () => {
    const text = QUESTION.replace('Noodles', 'Oysters');
    expect(act(text, { type: 'decide', answer: 'B' }, { seenIn: QUESTION })).toMatchObject({
      reason: 'changed',
    });
  });

  test('undo puts back what a tick overwrote', () => {
    const { text, inverse } = act('- [/] a\n', { type: 'done' });
    expect(applyIntent(`- [ ] new\n${text}`, inverse, { at }).text).toBe('- [ ] new\n- [/] a\n');
  });

  test('a dropped tick is told from a dropped task', () => {
    const { target, plan } = act(seenIn, { type: 'done' });
    const effects = [plan, parsePlan(seenIn), parsePlan('')].map((now) =>
      effectOf(now, { type: 'done', ...target }),
    );
    expect(effects).toEqual(['holds', 'lost', 'gone']);
  });
});

test('an action for another type of item is refused by name', () => {
  expect(act(DRAFT, { type: 'done' })).toMatchObject({
    reason: 'invalid',
    message: expect.stringContaining('is a draft'),
  });
});
