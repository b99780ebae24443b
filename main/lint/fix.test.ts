import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePlan } from '../../shared/plan';
import { tempFolder } from '../folder/testing/workspace';
import { review } from './review';

const F = '```';
const heading = fc
  .tuple(
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom('Tasks', 'Drafts', 'Open questions', 'Notes:', 'Greenhouse'),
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
const plans = fc
  .tuple(
    fc.constantFrom('', '---\ntitle: T\n---\n', '---\na: b\n---\n'),
    fc.array(fc.oneof(heading, block), { minLength: 2, maxLength: 9 }),
    fc.boolean(),
  )
  .map(
    ([front, parts, isCrlf]) =>
      (front + parts.join('\n\n')).replaceAll('\n', isCrlf ? '\r\n' : '\n') + (isCrlf ? '\r\n' : '\n'),
  );

function items(text) {
  const { tasks, decisions, drafts } = parsePlan(text);
  return [
    tasks.map(({ text, done }) => [text, done]),
    decisions.map(({ question, options }) => [question, options.map(({ key }) => key)]),
    drafts.map(({ to, body }) => [to, body]),
  ];
}

test.each([
  ['the defaults', {}],
  ['every rule', { '.markdownlint.json': '{}' }],
])('under %s, a fix keeps the items and line ends, and a second changes nothing', async (_name, files) => {
  const root = tempFolder(files);
  const fix = async (text) => (await review({ root, path: 'plan.md', text, contract: {} })).fix?.text ?? text;
  let mended = 0;
  const property = fc.asyncProperty(plans, async (text) => {
    const fixed = await fix(text);
    mended += Number(fixed !== text);
    expect(items(fixed)).toEqual(items(text));
    expect(new Set(fixed.match(/\r?\n/g))).toEqual(new Set(text.match(/\r?\n/g)));
    expect(await fix(fixed)).toBe(fixed);
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
  expect(mended).toBeGreaterThan(20);
});
