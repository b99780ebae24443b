import { describe, expect, test } from 'vitest';
import { correctionFor } from '../correct/index';
import { messageForms } from '../message/index';
import { applyIntent } from '../patch/index';
import { readItems } from './read';

const MESSAGE = 'The oven arrives on Tuesday, so please clear the back wall.';
const LETTER = 'Hi Mira,\n\nThe quote is attached.\n\nCheers,\nRobin';
const chat = (text) => `## Drafts\n\n**Send to:** #kitchen\n\n${text}\n`;
const mail = (text) => `## Drafts\n\n**To:** mira@example.com\n**Subject:** The quote\n\n${text}\n`;
const fenced = (text) => `\`\`\`\n${text}\n\`\`\``;

function onlyDraft(text, options?) {
  const { drafts } = readItems(text, options);
  expect(drafts).toHaveLength(1);
  return drafts[0];
}

const copied = (text, options?) => messageForms(onlyDraft(text, options), {}).text;

describe('a note to the user never reaches Copy', () => {
  const NOTES = [
    'Note for you: it cost double.',
    '(Internal: finance has not signed.)',
    '*I kept it short because Otto is cross.*',
    '> [!NOTE]\n> Otto is cross.',
    '> **Context:** Otto is cross.',
    '> 💡 Tip: post by ten.',
    '⚠️ Check with Otto before you send this.',
    '[Agent note: I could not confirm the day]',
    'Nur für dich: Otto ist verärgert.',
  ];
  const BODIES = { bare: MESSAGE, quoted: `> ${MESSAGE}`, fenced: fenced(MESSAGE) };

  test.each(NOTES.flatMap((note) => Object.keys(BODIES).map((wrapper) => [note, wrapper])))(
    '%j, above or below a %s body',
    (note, wrapper) => {
      expect(copied(chat(`${BODIES[wrapper]}\n\n${note}`))).toBe(MESSAGE);
      expect(copied(chat(`${note}\n\n${BODIES[wrapper]}`))).toBe(MESSAGE);
    },
  );

  test.each(NOTES)('%j, above or below a letter', (note) => {
    expect(copied(mail(`${LETTER}\n\n${note}`))).toBe(LETTER);
    expect(copied(mail(`${note}\n\n${LETTER}`))).toBe(LETTER);
  });

  test.each([
    ['with no blank line above it', `${MESSAGE}\nNote to self: ask Otto.`],
    ['in the same quote', `> ${MESSAGE}\n>\n> **Note for you:** Otto is cross.`],
    ['in the same fence', fenced(`${MESSAGE}\n\nNote to you: it cost double.`)],
    ['with points under its label', `${MESSAGE}\n\nNotes for you:\n\n- Otto is cross\n- It cost double`],
    ['for a person by name', `${MESSAGE}\n\nReminder for Robin: the invoice is unpaid.`],
    ['in a postscript', `${MESSAGE}\n\nP.S. for you only: Otto is cross.`],
    ['in a quote with any label', `> **Status:** waiting for legal.\n\n> ${MESSAGE}`],
    ['in bold at the top of the quote', `> **Context:** Otto is cross.\n>\n> ${MESSAGE}`],
    ['that leads up to the message', `Here is the message:\n\n${MESSAGE}`],
    ['that is the title of its callout', `> [!draft] Message\n> ${MESSAGE}`],
    ['that quotes the question', `> Otto asked: when does it come?\n\n${MESSAGE}`],
  ])('one %s', (_, text) => {
    expect(copied(chat(text))).toBe(MESSAGE);
  });

  test.each(['She pays late so chase her', '> She pays late.', 'Cc: Otto', 'From: robin@example.com'])(
    '%j, below the signature',
    (note) => expect(copied(mail(`${LETTER}\n\n${note}`))).toBe(LETTER),
  );

  test.each([
    '> Note for you: nothing to send yet.',
    `${MESSAGE}\n\n> Otto is cross about the budget.`,
    `~~~\n${MESSAGE}\n\nNote to you: it cost double.\n~~~`,
  ])('where one may be all there is, or must stay, there is a caution: %j', (text) => {
    expect(messageForms(onlyDraft(chat(text)), {}).cautions).toHaveLength(1);
  });

  test('one in the middle of a letter is left out of Copy, and kept for an edit', () => {
    const text = mail(LETTER.replace('Cheers', '> [!NOTE]\n> Attach the May one.\n\nCheers'));
    expect(copied(text)).toBe(LETTER);
    expect(onlyDraft(text).body).toContain('May one');
  });

  test.each([
    `${LETTER}\n\nBcc: boss@example.com`,
    `${LETTER}\n**Bcc:** boss@example.com`,
    fenced(`${LETTER}\n\nBcc: boss@example.com`),
  ])('a late Bcc is a recipient: %j', (text) => {
    expect(onlyDraft(mail(text))).toMatchObject({ body: LETTER, bcc: 'boss@example.com', doubts: [] });
  });
});

test.each([
  'Heads up: the oven arrives on Tuesday.',
  `${MESSAGE}\n\ncc: @dana`,
  `Private beta: it opens today.\n\n${MESSAGE}`,
  `${MESSAGE}\n\nQuestion for you: who has the key?`,
  'Hi Mira,\n\nNote: the price excludes tax.\n\nCheers,\nRobin',
  'Hi Mira,\n\nThe quote is attached.\n\n---\n\nCall me.\n\nCheers,\nRobin',
  'Hi Mira,\n\nTwo points:\n\n### Price\n\nIt is 40.\n\n### Dates\n\nMay.\n\nRobin',
  'Hi Mira,\n\nWe have two points.\n\n## The roof\n\nWho pays?\n\n---\n\n## The drains\n\n1. Send the report.\n\nBest,\nRobin',
  'Hi Mira,\n\nTwo points.\n\n### Context\n\nIt leaks.\n\n### To do\n\n- [ ] Sign it\n\nBest,\nRobin',
  'The week in short.\n\n### Shipped\n\n- The oven\n\nThanks,\nRobin',
])('the whole of %j is the message, with no doubt', (body) => {
  const { drafts, tasks, decisions } = readItems(mail(`${body}\n\n## Notes\n\nShe pays late.`));
  expect(drafts).toMatchObject([{ body, doubts: [] }]);
  expect([...tasks, ...decisions]).toEqual([]);
});

test('an unsigned letter does not run on into the plan', () => {
  const text = mail('Hi Mira,\n\nThe quote is attached.\n\n## Tasks\n\n- [ ] Ring Otto\n\nThanks,\nOtis');
  expect(copied(text)).toBe('Hi Mira,\n\nThe quote is attached.');
});

describe.each([
  [
    'a last note',
    chat(`${MESSAGE}\n\nNote: the lift is out.`),
    false,
    MESSAGE,
    `${MESSAGE}\n\nNote: the lift is out.`,
  ],
  [
    'a last aside',
    chat(`${MESSAGE}\n\nFYI - Otto is away.`),
    true,
    MESSAGE,
    `${MESSAGE}\n\nFYI - Otto is away.`,
  ],
  ['a second quote', chat(`> ${MESSAGE}\n\n> Bring gloves.`), true, MESSAGE, `${MESSAGE}\n\nBring gloves.`],
  [
    'a section below an unsigned letter',
    mail('Hi Mira,\n\nIt is 40.\n\n### Dates\n\nIn May.'),
    false,
    'Hi Mira,\n\nIt is 40.',
    'Hi Mira,\n\nIt is 40.\n\n### Dates\n\nIn May.',
  ],
  [
    'a note in the middle',
    mail(LETTER.replace('Cheers', 'Internal: it is 40.\n\nCheers')),
    false,
    LETTER,
    LETTER.replace('Cheers', 'Internal: it is 40.\n\nCheers'),
  ],
])('%s is in doubt', (_, text, isInside, without, withIt) => {
  const settled = (as) => {
    const [{ first }] = onlyDraft(text).doubts;
    return { contract: { corrections: correctionFor(text, {}, { line: first, as }).add } };
  };

  test('and gives a caution', () => {
    expect(onlyDraft(text).doubts).toMatchObject([{ isInside }]);
    expect(copied(text)).toBe(isInside ? withIt : without);
    expect(messageForms(onlyDraft(text), {}).cautions).toHaveLength(1);
  });

  test.each(['inside', 'outside'])('until the user puts it %s', (as) => {
    const options = settled(as);
    expect(messageForms(onlyDraft(text, options), {})).toMatchObject({
      text: as === 'inside' ? withIt : without,
      cautions: [],
    });
    const { drop } = correctionFor(text, options, { line: onlyDraft(text).doubts[0].first, as: 'auto' });
    expect(drop).toEqual(options.contract.corrections);
  });

  test('and can be marked and edited all the same', () => {
    const { id } = onlyDraft(text);
    const at = { at: '2026-04-29T11:14:00Z' };
    expect(applyIntent(text, { type: 'sent', id }, at).ok).toBe(true);
    const body = `${MESSAGE}\n\nNote for you: this one is meant.`;
    expect(copied(applyIntent(text, { type: 'edit', id, body }, at).text)).toBe(body);
  });
});

test('only doubtful lines can be moved in or out', () => {
  expect(() => correctionFor(chat(MESSAGE), {}, { line: 5, as: 'outside' })).toThrow('not a doubtful line');
});

describe('below the signature', () => {
  test.each([
    'To stop these mails, just reply “unsubscribe”.',
    'Not for you? Say so, and I will not contact you again.',
    'Phone: 020 7946 0000',
    'Book a call: https://cal.example/robin',
  ])('%j is a part of the message', (line) => {
    expect(copied(mail(`${LETTER}\n\n${line}`))).toBe(`${LETTER}\n\n${line}`);
  });

  test.each(['Mockup: ./mill.html', 'Lead score: high', 'If you like, we can meet at the mill.'])(
    '%j is left out, and shown as a doubt',
    (line) => {
      const text = mail(`${LETTER}\n\n${line}`);
      expect(copied(text)).toBe(LETTER);
      expect(onlyDraft(text).doubts).toMatchObject([{ text: line, isInside: false }]);
    },
  );
});
