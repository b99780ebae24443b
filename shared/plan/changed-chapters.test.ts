import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parsePlan, parseRewrite } from './index';
import { rewritesOfChapters, runs } from './testing/plans';

vi.resetModules();
const other = await import('./index');
const parseAfresh = (text, options?) => (other.parsePlan(''), other.parsePlan(text, options));

const PLAN = `# Plan for Monday

Two things today.

## Tasks

- [ ] Ring the glazier
- [ ] Oil the hinges

## Drafts

**To:** #workshop

> The glass comes at noon.

## Weather

- Order salt
- Sweep the yard

## Later

- [ ] Paint the gate
`;

/** Whether the change is read chapter by chapter. Either way, the result is that of reading it all. */
function isReadInPart(from, to, text = PLAN) {
  const next = text.replace(from, to);
  expect(next).not.toBe(text);
  parsePlan(text);
  const part = parseRewrite(next, {});
  expect(part ?? parsePlan(next)).toEqual(parseAfresh(next));
  return part !== null;
}

test('a change inside a chapter moves the lines of those below it, and reads none of them', () => {
  expect(isReadInPart('- [ ] Oil', '- [ ] Buy putty\n  - two tubs\n- [ ] Oil')).toBe(true);
  expect(isReadInPart('at noon.', 'at one.\n> Bring gloves.')).toBe(true);
  expect(isReadInPart('- Order salt\n- Sweep the yard', '')).toBe(true);
});

test.each([
  ['the opening', 'Two things', 'Do not send. Two things'],
  ['a heading', '## Weather', '## Next steps'],
  ['a twin of a task elsewhere', 'Oil the hinges', 'Paint the gate'],
  ['a link that others may use', '- Order salt', '[salt]: https://example.org/salt'],
  ['a fence that takes in a heading', '- [ ] Oil the hinges\n\n## Drafts', '```\n## Drafts\n```'],
])('a change to %s has the whole plan read', (_, from, to) => {
  expect(isReadInPart(from, to)).toBe(false);
});

test('the sections of one message are no chapters', () => {
  const mail = '# Mail\n\n## Subject\n\nThe glass\n\n## Body\n\nIt comes at noon, so please be in.\n';
  expect(isReadInPart('The glass', 'The putty', mail)).toBe(false);
});

test('another contract or another name has the whole plan read', () => {
  for (const options of [{ contract: { vocabulary: { tasks: ['weather'] } } }, { path: '2026-03-04.md' }]) {
    parsePlan(PLAN);
    expect(parsePlan(PLAN, options)).toEqual(parseAfresh(PLAN, options));
  }
});

test('any run of rewrites reads as each would afresh', () => {
  let inPart = 0;
  fc.assert(
    fc.property(rewritesOfChapters, (versions) => {
      for (const text of versions) {
        const part = parseRewrite(text, {});
        if (part) inPart += 1;
        expect(part ?? parsePlan(text)).toEqual(parseAfresh(text));
      }
    }),
    runs(40),
  );
  expect(inPart).toBeGreaterThan(60);
});
