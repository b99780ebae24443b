import { describe, expect, test } from 'vitest';
import { applyIntent } from '../patch/index';
import { parsePlan } from './index';
import { loadCases } from './testing/cases';

const at = '2026-04-29T11:14:00-04:00';
const containing = (text) => (text ? expect.stringContaining(text) : expect.toSatisfy(() => true));

describe.each(loadCases())('$name', ({ text, path, want }) => {
  test('reads as expected', () => {
    const plan = parsePlan(text, { path });
    if ('date' in want) expect(plan.date).toBe(want.date);
    for (const [heading, kind] of Object.entries(want.kinds ?? {}))
      expect([heading, plan.sections.find((section) => section.heading.includes(heading))?.kind]).toEqual([
        heading,
        kind,
      ]);
    expect(plan.tasks.map(({ text, done }) => ({ text, done }))).toEqual(
      (want.tasks ?? []).map((task) => ({ ...task, text: containing(task.text) })),
    );
    expect(
      plan.decisions.map(({ question, options, recommended, answer }) => ({
        question,
        options: options.map(({ key }) => key),
        recommended,
        answer,
      })),
    ).toEqual(
      (want.decisions ?? []).map((decision) => ({ ...decision, question: containing(decision.question) })),
    );
    expect(plan.drafts).toMatchObject(
      (want.drafts ?? []).map((draft) => ({ ...draft, to: containing(draft.to) })),
    );
  });

  if (want.tick)
    test('a tick changes what is expected', () => {
      const { id } = parsePlan(text, { path }).tasks[want.tick.task];
      const [from, to] = want.tick.change;
      expect(applyIntent(text, { type: 'done', id }, { at, path }).text).toBe(text.replace(from, () => to));
    });
});
