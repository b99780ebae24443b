import { lint } from 'markdownlint/sync';
import { expect, test } from 'vitest';
import rules from './markdownlint-rules.entry';
import { normalize, sectionText } from './normalize';
import { ParsedText } from './parsed-text';

const F = '```';
const read = (text) => new ParsedText(text, { path: '2026-04-29.md' });
const headings = (text) => read(text).outline.headings.map(({ level, text }) => `${level} ${text}`);
const host = (part) => `# Week\n\n## Wednesday\n\n${part}\n## Thursday\n\nQuiet.\n`;

/** All of markdownlint's rules, and ours. */
function findings(text) {
  const config = { MD013: false, 'unknown-heading': false };
  return lint({ strings: { text }, customRules: rules, config }).text.map(({ ruleNames }) => ruleNames[0]);
}

test.each([
  ['### Report\n\n##### Notes\n\na\n', ['1 Report', '2 Notes'], ['3 Report', '4 Notes']],
  [
    '# Tasks\n\n- a\n\n# Notes\n\nb\n',
    ['1 Plan for 2026-04-29', '2 Tasks', '2 Notes'],
    ['3 Tasks', '3 Notes'],
  ],
  ['Report\n======\n\nNotes\n-----\n\na', ['1 Report', '2 Notes'], ['3 Report', '4 Notes']],
  ['---\ntitle: Report\n---\n\n# Report\n\n## Notes\n\na\n', ['2 Notes'], ['3 Report', '4 Notes']],
  ['\n\nJust prose, on\n#850.\n\n\n', ['1 Plan for 2026-04-29'], []],
  [`# Report\n\n## Notes\n\n${F}sh\n# a comment\nls\n`, ['1 Report', '2 Notes'], ['3 Report', '4 Notes']],
])('%j is clean in both of its homes', (text, alone, nested) => {
  const [page, part] = [null, 2].map((under) => normalize(read(text), under).text);
  expect(headings(page)).toEqual(alone);
  expect(headings(part)).toEqual(nested);
  expect(findings(page)).toEqual([]);
  expect(findings(host(part))).toEqual([]);
  expect(normalize(read(page), null).text).toBe(page);
  expect(normalize(read(part), 2).text).toBe(part);
});

test('keeps line ends, and says what its new home cannot hold', () => {
  expect(normalize(read('---\r\ntags: a\r\n---\r\n# A\r\n\r\n## B\r\n'), 5)).toEqual({
    text: '###### A\r\n\r\n###### B\r\n',
    notices: [expect.stringContaining('front matter (tags)'), expect.stringContaining('6 heading levels')],
  });
});

test('copies a section with its subsections, and a draft to the letter', () => {
  const draft = `**Send to:** #ops\n\n${F}\n# not a heading\n${F}\n`;
  const reading = read(`# Plan\n\n## Drafts\n\n#### Ping\n\n${draft}\n## Tasks\n\n- [ ] a\n`);
  const [{ id }] = reading.plan.sections;
  expect(sectionText(reading, id, null)).toBe(`# Drafts\n\n## Ping\n\n${draft}`);
  expect(sectionText(reading, id, 2)).toBe(`### Drafts\n\n#### Ping\n\n${draft}`);
  expect(() => sectionText(reading, 'gone', 2)).toThrow('no longer');
});

test('a bold line becomes the heading of its copy', () => {
  const reading = read('# Plan\n\n**Tasks**\n- [ ] a\n');
  expect(sectionText(reading, reading.plan.sections[0].id, 2)).toBe('### Tasks\n\n- [ ] a\n');
});
