import { expect, test } from 'vitest';
import { openingOf } from './opening';
import { Survey } from './survey';

function judged(path, text, rules = {}) {
  const survey = new Survey([path, '2026-03-10.md'], rules);
  return [survey.roleOf(path, openingOf(text)), survey.exclusionOf(path, openingOf(text))];
}

const QUESTION = '## Open questions\n\n- Oak or pine?\n';
const BODY = '\n\nHi Bram,\n\nCan you confirm the order?\n';
const TO = 'To: bram@mill.example\nSubject: Glaze order';
const FROM = `From: odile@kiln.example\n${TO}`;

test.each([
  ['tooling', 'templates/daily.md', QUESTION],
  ['tooling', 'docs/examples/2026-03-09.md', QUESTION],
  ['tooling', '.claude/skills/tidy/notes.md', QUESTION],
  ['tooling', 'triage-prompt.md', QUESTION],
  ['tooling', 'CLAUDE.md', QUESTION],
  ['tooling', 'daily/blank.md', `# {{date}}\n\n${QUESTION}`],
  ['received', 'inbox/glaze.md', FROM + BODY],
  ['received', 'mail/Inbox/2026/03/2026-03-09-glaze.md', `---\n${FROM.toLowerCase()}\n---${BODY}`],
  ['received', 'Posteingang/glasur.md', `**Von:** odile@kiln.example\n**Betreff:** Glasur${BODY}`],
  ['received', 'glaze.md', `${FROM}\nReceived: 9 March${BODY}`],
  ['received', 'glaze.md', `---\ndirection: inbound\nsubject: Glaze\n---${BODY}`],
  ['sent', 'sent/reply.md', TO + BODY],
  ['sent', 'mail/03_Sent Items/2026-03-09.md', TO + BODY],
  ['sent', 'drafts/reply.md', `---\nto: bram@mill.example\nstatus: "sent"\n---${BODY}`],
  ['sent', 'drafts/reply.md', `---\nto: bram@mill.example\nsent_at: 2026-03-09\n---${BODY}`],
])('never listed, as %s: %s', (exclusion, path, text) => {
  expect(judged(path, text)).toEqual(['note', exclusion]);
});

test.each([
  ['a guide', 'docs/setup-guide.md', QUESTION],
  ['a README', 'README.md', QUESTION],
  ['a draft that names its sender', 'drafts/glaze.md', FROM + BODY],
  ['a draft left in the user’s inbox', 'inbox/glaze.md', TO + BODY],
  ['a mail with its reply', 'inbox/glaze.md', `${FROM}${BODY}\n## Draft reply\n\n> Confirmed.`],
  ['a plan that quotes a mail', 'inbox/kiln.md', `# Kiln\n\n## Background\n\n${FROM}\nReceived: today`],
  ['a draft that is not yet sent', 'glaze.md', `---\nto: bram@mill.example\nsent: false\n---${BODY}`],
  ['a draft with the user’s mark', 'glaze.md', `${TO}\n**Sent:** 2026-03-09 09:02${BODY}`],
  ['a briefing that came by mail', 'morning-brief.md', `---\nto: me\nstatus: sent\n---\n${QUESTION}`],
  ['what is to be sent', 'to-be-sent/glaze.md', TO + BODY],
])('%s may be listed', (_, path, text) => {
  expect(judged(path, text)[1]).toBeNull();
});

test('the user has the last word, and a conflict copy never counts', () => {
  expect(judged('sent/reply.md', TO + BODY, { plans: ['/sent/'] })).toEqual(['plan', null]);
  expect(judged('today.md', QUESTION, { notes: ['today.md'] })).toEqual(['note', 'chosen']);
  expect(judged('today (Ana’s conflicted copy).md', QUESTION)).toEqual(['plan', 'copy']);
});
