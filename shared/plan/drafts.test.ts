import { expect, test } from 'vitest';
import { parsePlan } from './index';
import { itemsIn } from './testing/summary';

test.each([
  [
    'a recipient in a label',
    '1. **To Sam:** "See you at ten"\n2. **Reply to Kai**\n   > Sounds good.',
    ['ready to Sam | See you at ten', 'ready to Kai | Sounds good.'],
  ],
  [
    'bulleted routing',
    '- **To:** a@example.com\n- **Subject:** Hi\n- **Body:** One.\n  Two.',
    ['ready to a@example.com | Hi | One.\nTwo.'],
  ],
  [
    'routing on one line',
    '**To:** a@example.com | **Subject:** Hi\n\nText.',
    ['ready to a@example.com | Hi | Text.'],
  ],
  [
    'routing inside the quote',
    '> **To:** b@example.com\n> **Subject:** Hi\n>\n> Text.',
    ['ready to b@example.com | Hi | Text.'],
  ],
  [
    'routing inside the fence',
    '### Acme\n```\nTo: jo@example.com\nSubject: Hello\n\nHi Jo\n```',
    ['ready to jo@example.com | Hello | Hi Jo'],
  ],
  [
    'a rule between routing and body',
    '**To:** Kai\n**Subject:** Hi\n\n---\n\nText.\n\n---\n',
    ['ready to Kai | Hi | Text.'],
  ],
  ['a Body heading', '### Mail\n**To:** Kai\n#### Body\nText.', ['ready to Kai | Text.']],
  [
    'a bare post with a remark',
    '### Post for #news\nWe shipped!\n\n- fast\n\n**Why it works:** short',
    ['ready to #news | We shipped!\n\n- fast'],
  ],
  [
    'labels between fences',
    '**To:** #ops\n\nRun:\n```\na\n```\n**Note:** then\n```\nb\n```',
    ['ready to #ops | Run:\n```\na\n```\n**Note:** then\n```\nb\n```'],
  ],
  [
    'bold lines and statuses in a bare body',
    '**To:** Kai\n\nHi,\n\n**Next steps**\n- **Status:** green',
    ['ready to Kai | Hi,\n\n**Next steps**\n- **Status:** green'],
  ],
  [
    'a task after a quote',
    '**To:** #ops\n> Text.\n\n- [ ] Check the reply',
    ['ready to #ops | Text.', '[ ] Check the reply'],
  ],
  [
    'an unclosed fence before the next draft',
    '### A\n**To:** #a\n```\nOne\n\n### B\n**To:** #b\n```\nTwo\n```',
    ['ready to #a | One', 'ready to #b | Two'],
  ],
  ['a quoted original', '### Kai\n**Context:**\n> Lunch?\n\n**Reply:**\n> Yes.', ['ready to null | Yes.']],
  [
    '"not sent" is ready',
    '### Ping — NOT SENT\n**To:** #a\n> One\n\n**Sent:** not yet',
    ['ready to #a | One'],
  ],
  ['a sent mark with no colon', '**To:** #a\n> One\n\n_Sent 10:02_', ['sent to #a | One']],
  [
    'remarks after a quote',
    '**To:** #a\n> One\n\n*I left out the cost.*\n\n**Check first:** the date',
    ['ready to #a | One'],
  ],
  [
    'Subject and Body as headings',
    '**To:** Ann\n\nAsk Bo first.\n\n### Subject\nNew date\n\n### Body\nIt is late.',
    ['ready to Ann | New date | It is late.'],
  ],
  ['a count of characters', '### Tweet\nShipping day.\n(13 chars)', ['ready to null | Shipping day.']],
  ['a status', '**To:** #a\n> One\n\n**Status:** ✅ Sent 9:00', ['sent to #a | One']],
  [
    'Japanese routing',
    '宛先：田中様\n件名：ご確認\n\nお世話になっております。',
    ['ready to 田中様 | ご確認 | お世話になっております。'],
  ],
  ['French routing', '**À :** Léa\n**Objet :** Devis\n\nBonjour,', ['ready to Léa | Devis | Bonjour,']],
])('%s', (_, text, items) => expect(itemsIn(`## Drafts\n\n${text}`)).toEqual(items));

test.each([
  [
    'a reply to a received mail',
    '## Inbox\n**From:** hana@example.com\n**Subject:** Lease\n**Summary:** Clause 4.\n\n**Suggested reply:**\n> On it.',
    ['ready to hana@example.com | Lease | On it.'],
  ],
  [
    'variants as sibling sections',
    '# Note\n**To:** lu@example.com\n\n## Version A (recommended)\nHi Lu,\n\nWarm.\n\n## Version B\n> Brief.\n\n## Notes\nSend early.',
    ['ready to lu@example.com | Hi Lu,\n\nWarm.', 'ready to lu@example.com | Brief.'],
  ],
  ['a file that is one letter', 'Dear Kim,\n\nPaid today.', ['ready to null | Dear Kim,\n\nPaid today.']],
  [
    'an address above the subject',
    '## Acme\n**Email:** jo@example.com\n**Subject:** Hi\n\nHi Jo,\nText.',
    ['ready to jo@example.com | Hi | Hi Jo,\nText.'],
  ],
  [
    'a received mail',
    '## Inbox\nFrom: news@example.com\nTo: me@example.com\nSubject: Weekly\n\nHi there,\nWidgets.',
    [],
  ],
  [
    'a list of recipients in the front matter',
    '---\nto:\n  - a@example.com\n  - "b@example.com"\nsubject: "Re: Lunch"\n---\nYes.',
    ['ready to a@example.com, b@example.com | Re: Lunch | Yes.'],
  ],
  [
    'a received mail in a file',
    '---\nfrom: sam@example.com\nto: me@example.com\nreceived: 2026-02-02\n---\nPlease pay.',
    [],
  ],
  ['a memo head', '**To:** Alex\n**From:** Assistant\n\nRevenue is up.', []],
  ['a plan that greets', 'Hi Alex,\n\n**Tasks**\n- Pay rent', ['[ ] Pay rent']],
  ['release notes under "Version"', '## Version 3\nSee:\n\n    npm i thing@3', []],
  ['a tagline under a title', '# Clone a response\n> Small and fast.', []],
  ['code under "Version"', '## Version\n```json\n{}\n```', []],
])('%s', (_, text, items) => expect(itemsIn(text)).toEqual(items));

test.each([
  [
    'Keep it short.\n\n> Disk is full.',
    { body: 'Disk is full.', block: null, whole: 'Keep it short.\n\n> Disk is full.' },
  ],
  ['Run this:\n```sh\nnpm ci\n```', { body: 'Run this:\n```sh\nnpm ci\n```', block: 'npm ci', whole: null }],
  ['The log says:\n> Disk is full.\n\nCan you look?', { block: 'Disk is full.', whole: null }],
  ['> Disk is full.', { block: null, whole: null }],
])('in %j, the other span is a second way to copy', (text, spans) => {
  expect(parsePlan(`**Send to:** #ops\n\n${text}`).drafts[0]).toMatchObject(spans);
});
