import { expect, test } from 'vitest';
import { outboxOf } from './recent';

const plan = (path: string, date: string | null, more = {}) => ({
  ...{ path, date, modified: 0, conflictOf: null, asks: [{ rev: path, open: 'draft' }] },
  ...more,
});

test('the Outbox takes recent files that hold a draft or a decision, counted from the newest plan', () => {
  const plans = [
    plan('next year', '2027-01-01'),
    plan('only tasks', '2026-03-31', { asks: [] }),
    plan('conflict copy', '2026-03-31', { conflictOf: 'only tasks' }),
    plan('a month before', '2026-03-01'),
    plan('too old', '2026-02-28'),
    plan('undated, fresh', null, { modified: Date.parse('2026-03-20') }),
    plan('undated, old', null),
  ];
  expect(outboxOf(plans, '2026-08-01').map(({ path }) => path)).toEqual([
    'next year',
    'a month before',
    'undated, fresh',
  ]);
});

test('what a newer file repeats is offered there, or not at all once it is settled there', () => {
  const [question, note, own] = ['decision', 'draft', 'draft'].map((open, rev) => ({
    rev: String(rev),
    open,
  }));
  const plans = [
    plan('newer', '2026-03-02', { asks: [question, { ...note, open: null }] }),
    plan('older', '2026-03-01', { asks: [question, note, own] }),
  ];
  expect(outboxOf(plans, '2026-03-02')).toMatchObject([
    { path: 'newer', rev: question.rev, days: 2, idle: 0 },
    { path: 'older', rev: own.rev, days: 1, idle: 1 },
  ]);
});
