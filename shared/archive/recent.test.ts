import { expect, test } from 'vitest';
import { outboxPlans } from './recent';

const plan = (path: string, date: string | null, more = {}) => ({
  ...{ path, date, modified: 0, conflictOf: null, open: { decisions: 0, tasks: 0, drafts: 1 } },
  ...more,
});

test('the Outbox takes recent files that hold a draft or a decision, counted from the newest plan', () => {
  const plans = [
    plan('next year', '2027-01-01'),
    plan('only tasks', '2026-03-31', { open: { decisions: 0, tasks: 4, drafts: 0 } }),
    plan('conflict copy', '2026-03-31', { conflictOf: 'only tasks' }),
    plan('not indexed', '2026-03-30', { open: null }),
    plan('a month before', '2026-03-01'),
    plan('too old', '2026-02-28'),
    plan('undated, fresh', null, { modified: Date.parse('2026-03-20') }),
    plan('undated, old', null),
  ];
  const paths = outboxPlans(plans, '2026-08-01').map(({ path }) => path);
  expect(paths).toEqual(['next year', 'a month before', 'undated, fresh']);
});
