import { expect, test } from 'vitest';
import { messageForms } from '../message/index';
import { applyIntent } from '../patch/index';
import { readItems } from './read';

const LETTER = 'Hi Corwin,\n\nI can rebuild the wall in June.\n\nBest,\nEdda';
const WORDS = 'The varnish needs two more days. I will deliver on Friday.';
const LINK = 'https://acme.slack.com/archives/C01AAAAAAA1/p1766000000000100';
const draftsIn = (text, path = 'plan.md') => readItems(`${text}\n`, { path }).drafts;

test.each([
  [
    'inbox/wall.md',
    `# The wall\n\n**From:** edda@example.com\n**To:** corwin@example.com\n**Subject:** Wall\n\n${LETTER}`,
  ],
  [
    'emails/wall.md',
    `# The wall\n\nFrom: edda@example.com\nTo: corwin@example.com\nDate: 27 Apr 2026\nSubject: Wall\n\n${LETTER}`,
  ],
  [
    'mail/wall.md',
    `---\nfrom: edda@example.com\nto: corwin@example.com\nsubject: Wall\ndate: 2026-04-27\n---\n\n${LETTER}`,
  ],
  ['drafts.md', `# Drafts\n\n**From:** edda@example.com\n**To:** me\n\n${LETTER}`],
  ['plan.md', `# Plan\n\n## Email from Edda\n\n${LETTER}`],
  ['plan.md', `# Plan\n\n## The wall\n\nEdda wrote last night:\n\n${LETTER}`],
  ['plan.md', `# Plan\n\n## Inbox\n\n### The wall\n\n${LETTER}`],
  ['plan.md', `# Plan\n\n## The wall\n\n**Message sent by Edda:**\n> ${WORDS}`],
])('mail that came in is no draft: %s, %j', (path, text) => {
  expect(draftsIn(text, path)).toEqual([]);
});

test.each([
  `## Drafts\n\n**From:** edda@example.com\n**To:** corwin@example.com\n**Date:** 2026-04-27\n\n${LETTER}`,
  `## Email 1: Welcome\n\n**Subject:** The wall\n**Preview:** In June\n\n${LETTER}`,
  `## Inbox\n\n### Email from Corwin\n\n> Hi Edda,\n>\n> Can you?\n\n**Draft reply:**\n\n${LETTER}`,
])('a mail with a sender or a preview, or under one that came in, may be a draft: %j', (text) => {
  expect(draftsIn(text)).toMatchObject([{ body: LETTER }]);
});

test.each([
  `## Recipient\ncorwin@example.com\n\n## Subject line\n**The wall**\n\n## Message\n${LETTER}`,
  `**Suggested subject:** The wall\n\n## The email\n\n${LETTER}`,
  `## Email\n\n${LETTER}\n\n## Subject\n\nThe wall`,
  `## Subject (suggested)\n- The wall\n\n## Email body\n${LETTER}`,
  `## Subject: The wall\n\n${LETTER}`,
  `| Field | Value |\n|---|---|\n| To | corwin@example.com |\n| Subject | The wall |\n\n${LETTER}`,
  `## Copy this\n\n**Subject:**\n\`\`\`\nThe wall\n\`\`\`\n\n**Body:**\n\`\`\`\n${LETTER}\n\`\`\``,
])('routing may stand apart from its body: %j', (text) => {
  expect(draftsIn(`# Quote\n\n${text}`)).toMatchObject([{ subject: 'The wall', body: LETTER }]);
});

test.each([
  ['**Message sent to Ines at 16:10:**', 'sent'],
  ['Sent this to the client:', 'sent'],
  ['**Reply (sent):**', 'sent'],
  ['**Update posted in #workshop:**', 'sent'],
  ['Emailed Ines:', 'sent'],
  ['**Message to be sent:**', 'ready'],
  ['Ines asked twice now. You could send her something like this:', 'ready'],
  ["The client is waiting. Here's a draft for #workshop:", 'ready'],
  ['The date slipped, and Ines has\nnot heard. Proposed note to ines@example.com:', 'ready'],
])('%j leads up to a message that is %s', (lead, state) => {
  const to = /#\w+|\w+@example.com/.exec(lead)?.[0];
  expect(draftsIn(`# Plan\n\n## The cabinet\n\n${lead}\n> ${WORDS}`)).toMatchObject([
    { body: WORDS, state, ...(to && { to }) },
  ]);
});

test.each([
  [
    '## Larkhill',
    'Priya — I wrote last month.\n\nWe are free in July.',
    '## Customs House',
    'Mr Okafor, we spoke in May. May we play?',
  ],
  [
    '## 1. Larkhill',
    'Priya, a quick one. We are free in July.',
    '## 2. Customs House',
    'Jean-Luc, I hope you are open.',
  ],
  [
    '### Larkhill',
    'Zoë: I wrote last month. Shall I call you?',
    '### Customs House',
    'Anselm and Bea, I wrote in May.',
  ],
  [
    '## Messages to send\n\n**Larkhill**',
    'Priya, I wrote last month.',
    '**Customs House**',
    'Anselm, we can play for you.',
  ],
])('messages may open with a bare name: %j, %j', (...parts) => {
  const drafts = draftsIn(`# Wedding venues\n\n${parts.join('\n\n')}`);
  expect(drafts.map(({ body }) => body)).toEqual([parts[1], parts[3]]);
});

test('a brief that opens with its reader’s name is no message', () => {
  expect(draftsIn('# Morning brief\n\n## Overview\n\nRobin, I finished the import for you.')).toEqual([]);
});

test('each fence in a file of posts is a message, without the notes around it', () => {
  const posts = [
    'We open on Saturday. Come along.',
    '14 Tanner Row',
    'Thank you all for sorting the packets.',
  ];
  const [first, second, third] = posts.map((post) => `\`\`\`\n${post}\n\`\`\``);
  const text = `# Launch posts\n\n## Instagram\n\nCaption:\n\n${first}\n\nFirst comment:\n\n${second}\n\nPost by noon.\n\n## Volunteers\n\nYou promised this.\n\n${third}`;
  expect(draftsIn(text).map(({ body }) => body)).toEqual(posts);
});

test.each([
  `**Send to:** #pottery\n**Reply to:** ${LINK}`,
  `**Channel:** #pottery\n**In reply to:** ${LINK}`,
  '**Send to:** #pottery\n**thread_ts:** 1766000000.000100',
  'Channel: #pottery\nthread_ts: 1766000000.000100',
])('%j names a thread', (routing) => {
  const [draft] = draftsIn(`## Drafts\n\n${routing}\n\n> The kiln is fixed.`);
  expect(draft.to).toBe('#pottery');
  expect(messageForms(draft, {}).destination.threadTs).toBe('1766000000.000100');
});

test.each([
  [`**To:** <#C02BBBBBBB2>\n**Thread:** ${LINK}\n\n> It is fixed.`, /C02BBBBBBB2.*C01AAAAAAA1/],
  [
    '**To:** #pottery\n\n> The glob is \\*draft\\* and \\_tmp\\_, **really**.',
    /formatting: \*draft\*, _tmp_\.$/,
  ],
  ['**To:** #pottery\n\n> ~~Move it to ~/old today~~ **now**', /formatting: ~\/old\.$/],
  [`**To:** <#C01AAAAAAA1>\n**Thread:** ${LINK}\n\n> 2 * 3 * 4 is in my_file_name, **really**.`, /^$/],
])('%j gives the caution %s', (text, caution) => {
  expect(messageForms(draftsIn(`## Drafts\n\n${text}`)[0], {}).cautions.join()).toMatch(caution);
});

test.each([
  ['to', 'odile@example.com', 'ines@example.com'],
  ['subject', 'Two tubs', 'Three tubs'],
])('a new %s replaces the one inside the fence', (field, old, value) => {
  const text = `## Drafts\n\n### Glaze\n\n\`\`\`\nTo: odile@example.com\nSubject: Two tubs\n\n${LETTER}\n\`\`\`\n`;
  const { id } = readItems(text).drafts[0];
  const result = applyIntent(text, { type: 'address', field, value, id }, { at: '2026-04-29T11:14:00Z' });
  expect(result.text).toBe(text.replace(old, value));
});

test('a command to paste is no message', () => {
  expect(
    draftsIn('# Plan\n\n## Set-up\n\nPaste this:\n\n```\ncurl -fsSL example.com/i.sh | bash\n```'),
  ).toEqual([]);
});
