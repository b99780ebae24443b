import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePlan } from '../../shared/plan';
import { tempFolder } from '../folder/testing/workspace';
import { findingsOf } from './findings';

const F = '```';
const heading = fc
  .tuple(
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom('Tasks', 'Drafts', 'Open questions', 'Notes:', 'Greenhouse', 'C#'),
  )
  .map(([level, words]) => `${'#'.repeat(level)} ${words}`);
const block = fc.constantFrom(
  '- [ ] Call Ana  \n* [x] Fix\n#850 again',
  '1. **Book** the room\n1. Pay https://example.com',
  'Which day?\n\n1. Monday\n3. Friday',
  '**Send to:** #ops\n\n#eng see https://example.com \n\n\n+ now',
  `**Send to:** #ops\n\n${F}\nRun:\n\n${F}sh\n# step\t1\n${F}\n${F}`,
  `**Send to:** #ops\n${F}\nNever closed`,
  'Prose\n---',
  '##Tasks',
);
/** Each must come through to the letter. */
const FRAGILE = [
  '[Answer]: B',
  '[^1]: From the almanac.',
  '[rota]: https://example.com/rota "The rota"',
  '$$\n#1 + a * b * c  \n\n\n##x\n$$',
  '%%\n#### Not yet\n* see https://example.com\n%%',
  `${F}make\nall:\n\tcc main.c \n${F}`,
  `${F}sh\n$ make\n${F}`,
  'Take rows(first)[second], 2 * width * height, `, ` and __init__.py.',
  'See [[https://example.com notes]] and $a _b_ c$.',
  'Shed\nid:: 64f1',
];
const PROPERTIES = 'tags:: garden\nalias:: plot\n\n';
const plans = fc
  .tuple(
    fc.constantFrom('', '---\ntitle: T\n---\n', '---\na: b\n---\n', PROPERTIES),
    fc.array(fc.oneof(heading, block, fc.constantFrom(...FRAGILE)), { minLength: 2, maxLength: 9 }),
    fc.boolean(),
  )
  .map(
    ([front, parts, isCrlf]) =>
      (front + parts.join('\n\n')).replaceAll('\n', isCrlf ? '\r\n' : '\n') + (isCrlf ? '\r\n' : '\n'),
  );

function items(text) {
  const { tasks, decisions, drafts } = parsePlan(text, { path: 'plan.md' });
  return [
    tasks.map(({ text, done }) => [text, done]),
    decisions.map(({ question, options }) => [question, options.map(({ key }) => key)]),
    drafts.map(({ to, body }) => [to, body]),
  ];
}

const wordsOf = (text) => text.match(/[\p{L}\p{N}]+#?/gu);
const count = (text, part) => text.replaceAll('\r', '').split(part).length - 1;

/** Only a title may be added or moved, so without its words the two agree one for one. */
function expectSameWords(text, fixed) {
  const [line = '', title = ''] = /^# (.*)/m.exec(fixed.replace(/^---[^]*?---/, '')) ?? [];
  const rest = wordsOf(fixed.replace(line, '')) ?? [];
  const headings = [...text.matchAll(/^(?:#+ ?|(?=.*\r?\n---))(.*)/gm)].filter(([, words]) =>
    words.startsWith(title),
  );
  const withoutTitle = headings.map(
    ({ 0: { length }, index }) => text.slice(0, index) + text.slice(index + length),
  );
  expect([text, ...withoutTitle].map((each) => wordsOf(each) ?? [])).toContainEqual(rest);
}

const OTHER_STYLES = {
  MD004: { style: 'plus' },
  MD007: { indent: 4 },
  MD009: { strict: true },
  MD026: { punctuation: '.:?#' },
  MD029: { style: 'zero' },
  MD049: { style: 'underscore' },
  MD050: { style: 'asterisk' },
  MD054: { autolink: false, shortcut: false },
};

test.each([
  ['the defaults', {}],
  ['every rule', { '.markdownlint.json': '{}' }],
  ['other styles', { '.markdownlint.json': JSON.stringify(OTHER_STYLES) }],
])(
  'under %s, a fix keeps the words, items and line ends, and a second changes nothing',
  async (_name, files) => {
    const root = tempFolder(files);
    const fix = async (text) =>
      (await findingsOf({ root, path: 'plan.md', text, contract: {} })).fix?.text ?? text;
    let mended = 0;
    const property = fc.asyncProperty(plans, async (text) => {
      const fixed = await fix(text);
      mended += Number(fixed !== text);
      expectSameWords(text, fixed);
      for (const part of FRAGILE) expect(count(fixed, part), part).toBe(count(text, part));
      expect(fixed.startsWith('tags::')).toBe(text.startsWith('tags::'));
      expect(items(fixed)).toEqual(items(text));
      expect(new Set(fixed.match(/\r?\n/g))).toEqual(new Set(text.match(/\r?\n/g)));
      expect(await fix(fixed)).toBe(fixed);
    });
    await fc.assert(property, {
      seed: Number(process.env.FUZZ_SEED ?? 7),
      numRuns: 40 * Number(process.env.FUZZ_SCALE ?? 1),
    });
    expect(mended).toBeGreaterThan(15);
  },
);
