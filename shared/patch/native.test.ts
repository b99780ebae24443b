import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { itemsOf } from '../plan/items';
import { readItems } from '../plan/read';
import { applyIntent } from './index';

const options = { at: '2026-04-29T11:14:00-04:00' };
const markdown = new MarkdownIt({ html: true });
const rendered = (text) =>
  markdown
    .render(text)
    .replace(/\s*\n\s*/g, ' ')
    .trim();

const HEADS = {
  draft: '## Drafts\n\n### Reply to Ines\n\n',
  decision: '## Decisions needed\n\n',
  task: '## Tasks\n\n',
};
const ACTIONS = { draft: ['sent', 'unsent'], decision: ['decide', 'undecide'], task: ['done', 'undone'] };
const SENT = '**Sent:** 2026-04-29 11:14 EDT';
const DECIDED = '**Decided:** Option A — 2026-04-29 11:14 EDT';
const DONE = '✅ **DONE 11:14 EDT**';

const firstOf = (text) => itemsOf(readItems(text))[0];
const act = (text, type) => applyIntent(text, { type, answer: 'A', id: firstOf(text).id }, options).text;

/** The marked plan as HTML. Without the mark, it looks as it did. */
function marked(type, plan) {
  const [there, back] = ACTIONS[type];
  const text = act(HEADS[type] + plan, there);
  expect(rendered(act(text, back))).toBe(rendered(HEADS[type] + plan));
  return rendered(text);
}

/** The plan's HTML with one more piece, straight after `anchor`, and no other change. */
function withPiece(type, plan, anchor, piece) {
  const html = rendered(HEADS[type] + plan);
  const end = html.lastIndexOf(anchor) + anchor.length;
  expect(html).toContain(anchor);
  return `${html.slice(0, end)} ${piece}${html.slice(end)}`;
}

describe('a Sent mark is a block of its own', () => {
  test.each([
    [
      'a frame of rules',
      '**To:** Ines\n\n---\n\nHi Ines,\n\nIt is booked.\n\nRos\n\n---\n\nAsk about chairs.\n',
      '<hr>',
    ],
    [
      'a block of labels',
      '**To:** Ines\n**Message:** It is booked.\n**Why:** She asked\n**When:** Today\n',
      'Today</p>',
    ],
    ['labels under a quote', '**Send to:** #events\n> It is booked.\n**Why:** She asked\n', '</blockquote>'],
    ['a fence above a rule', '**Send to:** #events\n```\nIt is booked.\n```\n---\n', '</pre>'],
    ['a fence above a heading', '**Send to:** #events\n```\nIt is booked.\n```\n## Notes\n', '</pre>'],
  ])('after %s', (_, plan, anchor) => {
    expect(marked('draft', plan)).toBe(withPiece('draft', plan, anchor, rendered(SENT)));
  });

  test.each(['', '- **Why:** She asked\n'])('in a list of labels that ends with %j', (more) => {
    const plan = `- **To:** Ines\n- **Message:** It is booked.\n${more}`;
    const bullet = `<li>${markdown.renderInline(SENT)}</li>`;
    expect(marked('draft', plan)).toBe(withPiece('draft', plan, '</li>', bullet));
  });
});

describe('a Decided mark joins nothing below it', () => {
  test.each([
    [
      'a paragraph',
      '### Which hall?\nBoth are free.\n\n- **Option A:** North\n- **Option B:** South\n',
      '</h3>',
    ],
    ['a table', '### Which hall?\n| Option | Hall |\n|---|---|\n| A | North |\n| B | South |\n', '</h3>'],
    ['a list that starts at 3', '### Which hall?\n3. Option A: North\n4. Option B: South\n', '</h3>'],
    ['the words of a numbered question', '### Question 1\nWhich hall?\n\nA) North\nB) South\n', '</h3>'],
    ['stacked options', '**Which hall?**\n**Option A:** North\n**Option B:** South\n', 'South</p>'],
  ])('such as %s', (_, plan, anchor) => {
    expect(marked('decision', plan)).toBe(withPiece('decision', plan, anchor, rendered(DECIDED)));
  });

  test('in a list, where it ends the paragraph that asks', () => {
    const plan =
      '1. Which hall?\n   **Context:** Both are free.\n   - Option A: North\n   - Option B: South\n';
    expect(marked('decision', plan)).toBe(
      withPiece('decision', plan, 'free.', markdown.renderInline(DECIDED)),
    );
  });
});

test.each([
  ['Ask Ines whether the hall is free on the day\n   that the caterer can come', ''],
  ['Email Ines — the new lead — about the hall', ''],
  ['**Send the invoice** (the second one) to Ines', ''],
  ['**Call** Ines about the hall', ''],
  ['Book the hall for 9 - 11 on Friday', ''],
  ['Ask Ines (she leads — for now) about the hall', ''],
  ['**Book the hall**', ' (north) — before noon'],
  ['**Book the hall.**', ' It fills up.'],
  ['Book the hall', ' %% ask first %%'],
])('a stamp stands after %j, and never in mid-sentence', (title, rest) => {
  const item = `<li><s>${markdown.renderInline(title.replace(/\n +/, ' '))}</s> ${markdown.renderInline(DONE)}${rest}</li>`;
  expect(marked('task', `1. ${title}${rest}\n`)).toContain(item);
});

test.each([
  ['todo', 'doing', 'done'],
  ['`todo`', '`doing`', '<code>done</code>'],
  ['**Open**', '**Open**', '<strong>Done</strong>'],
  ['TODO', 'SHIPPED', 'SHIPPED'],
  ['⏳ Pending', '⏳ Pending', '✅ Done'],
  ['Started, needs finish', 'Open', '✅ <s>Started, needs finish</s>'],
])('a cell of %j above %j becomes %j', (cell, other, html) => {
  const plan = `${HEADS.task}| Task | Status |\n|---|---|\n| Book the hall | ${cell} |\n| Call Ines | ${other} |\n`;
  expect(rendered(act(plan, 'done'))).toContain(`<td>Book the hall</td> <td>${html}</td>`);
});

/** Between the braces is what 0.1.0 wrote into each plan. */
test.each([
  ['draft', `**To:** Ines\n\n---\n\nHi Ines,\n\nIt is booked.\n\nRos{\n\n${SENT}}\n\n---\n`],
  ['draft', `**To:** Ines\n**Message:** It is booked.{\n\n${SENT}}\n**Why:** She asked\n`],
  ['draft', `- **To:** Ines\n- **Message:** It is booked.{\n\n  ${SENT}}\n- **Why:** She asked\n`],
  [
    'decision',
    `### Which hall?{\n\n${DECIDED}}\nBoth are free.\n\n- **Option A:** North\n- **Option B:** South\n`,
  ],
  ['decision', `### Question 1{\n\n${DECIDED}}\nWhich hall?\n\nA) North\nB) South\n`],
  ['decision', `**Which hall?**{\n\n${DECIDED}}\n**Option A:** North\n**Option B:** South\n`],
  ['task', `1. {~~}Ask Ines whether the hall is free on the day{~~ ${DONE}}\n   that the caterer can come\n`],
  ['task', `1. {~~}Email Ines{~~ ${DONE}} — the new lead — about the hall\n`],
  ['task', '| Task | Status |\n|---|---|\n| Book the hall | {✅ }Started, needs finish |\n'],
])('a %s that 0.1.0 marked as %j reads as marked, and is taken back', (type, plan) => {
  const [before, after] = [/\{[^}]*\}/g, /[{}]/g].map((left) => HEADS[type] + plan.replace(left, ''));
  const { id, state, answer } = firstOf(after);
  expect([id, state ?? answer]).toEqual([
    firstOf(before).id,
    { draft: 'sent', decision: 'A', task: 'done' }[type],
  ]);
  expect(act(after, ACTIONS[type][1])).toBe(before);
});
