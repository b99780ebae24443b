import { expect, test } from 'vitest';
import { auditOf } from './audit';
import { indexed } from './testing/plans';

const TASKS = '## Tasks\n\n- [ ] One\n\n';

test('counts headings by kind, leaving out the titles of items', () => {
  const plan = `# Plan\n\n${TASKS}## Decisions needed\n\n### Lunch?\n\n**Option A:** Soup\n**Option B:** Rice\n\n## Sourdough\n\nIt rose.\n`;
  expect(auditOf(indexed({ 'a.md': plan }))).toMatchObject({
    ...{ plans: 1, headings: 3, typed: 2, other: 1, typedPercent: 66.7, otherPercent: 33.3 },
    byKind: { tasks: 1, decisions: 1, other: 1, drafts: 0 },
  });
});

test('gathers spellings of an unknown heading, and tells a catch-all from a stranger', () => {
  const files = {
    '2026-03-01.md': `${TASKS}## sourdough\n\nIt rose.\n\n## Aquarium\n\nClear.\n`,
    '2026-03-02.md': `${TASKS}## 🍞 2. Sourdough\n\nIt fell.\n`,
  };
  const { unknown } = auditOf(indexed(files, { vocabulary: { other: ['aquarium'] } }));
  expect(unknown).toMatchObject([
    {
      count: 2,
      advice: 'consider adding',
      seenIn: [
        { path: '2026-03-02.md', line: 5 },
        { path: '2026-03-01.md', line: 5 },
      ],
    },
    { heading: 'Aquarium', count: 1, advice: 'intentional catch-all' },
  ]);
});

test.each([
  ['2026-03-04', 'day', '2026-03-04'],
  ['2025-12-03', 'week', '2025-12-01'],
  ['2024-02-29', 'month', '2024-02-01'],
  ['2016-07-07', 'year', '2016-01-01'],
])('an archive that begins on %s is charted by %s', (first, period, start) => {
  const audit = auditOf(
    indexed({ [`${first}.md`]: `${TASKS}## Sourdough\n\nIt rose.`, '2026-03-05.md': TASKS }),
  );
  expect(audit).toMatchObject({ period, overTime: [{ start, otherPercent: 50 }, { otherPercent: 0 }] });
});

test('an empty folder has no share', () => {
  expect(auditOf([])).toMatchObject({ plans: 0, typedPercent: 0, otherPercent: 0, overTime: [] });
});
