import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PlandeckError } from '../errors';
import { effectOf } from '../patch/effect';
import { applyIntent } from '../patch/index';
import { explain } from '../plan/explain';
import { itemsOf } from '../plan/items';
import { readItems } from '../plan/read';
import { runs, tidyPlan } from '../plan/testing/plans';
import { withCorrections } from './asked';
import { correctionFor } from './index';

const at = '2026-04-29T11:14:00-04:00';
const TYPES = ['task', 'decision', 'draft'] as const;
const corrected = (text, options, request) => withCorrections(options, correctionFor(text, options, request));

/** Null when it is refused, which must be with a reason. */
function tryCorrecting(text, request) {
  try {
    return corrected(text, {}, request);
  } catch (error) {
    if (error instanceof PlandeckError && error.code === 'refused') return null;
    throw error;
  }
}

const filledLines = (text) => text.split(/\r\n?|\n/).flatMap((content, i) => (content.trim() ? i + 1 : []));

function actionsFor(item) {
  if (item.type === 'task') return [{ type: item.done ? 'undone' : 'done' }];
  if (item.type === 'draft') return [{ type: 'sent' }, { type: 'skip' }];
  return [{ type: 'decide', answer: item.options.at(-1)?.key ?? 'Go ahead' }];
}

test('any line that is made an item is marked like any other, undone to the byte, and forgotten', () => {
  const total = { asked: 0, made: 0 };
  fc.assert(
    fc.property(tidyPlan, (text) => {
      for (const line of filledLines(text))
        for (const as of TYPES) {
          const place = `line ${line} as a ${as}`;
          const options = tryCorrecting(text, { line, as });
          total.asked += 1;
          if (!options) continue;
          total.made += 1;
          const { id } = explain(text, options).find(({ decidedBy }) => decidedBy === 'was corrected by you');
          const item = itemsOf(readItems(text, options)).find((one) => one.id === id);
          expect(item.type, place).toBe(as);
          expect(corrected(text, options, { line, as: 'auto' }).contract.corrections, place).toEqual([]);
          for (const action of actionsFor(item)) {
            const intent = { ...action, id, seen: item.rev };
            const result = applyIntent(text, intent, { ...options, at });
            expect(result.message, place).toBeUndefined();
            expect(effectOf(result.plan, intent), place).toBe('holds');
            expect(applyIntent(result.text, result.inverse, { ...options, at }).text, place).toBe(text);
          }
        }
    }),
    { ...runs(3), endOnFailure: true },
  );
  // The rest are fences, rules, options and the lines of messages.
  expect(total.made).toBeGreaterThan(total.asked / 2);
});

test('any item can be made text, stays so when its line moves, and comes back when that is forgotten', () => {
  fc.assert(
    fc.property(tidyPlan, (text) => {
      const before = readItems(text);
      const longer = `${text}\n\n## Later\n\nMore words.\n`;
      for (const { id, line } of itemsOf(before)) {
        const options = corrected(text, {}, { line, id, as: 'text' });
        for (const version of [text, longer])
          expect(
            itemsOf(readItems(version, options)).map((item) => item.id),
            `line ${line}`,
          ).not.toContain(id);
        expect(readItems(text, corrected(text, options, { line, as: 'auto' })), `line ${line}`).toEqual(
          before,
        );
      }
    }),
    { ...runs(10), endOnFailure: true },
  );
});

test('a message can start and end on any of its lines, and keeps its reader and its state', () => {
  fc.assert(
    fc.property(tidyPlan, (text) => {
      for (const [index, { bodyLines, body, to, state }] of readItems(text).drafts.entries()) {
        const { first, last } = bodyLines;
        const rows = body.split('\n');
        const worded = rows.flatMap((row, i) => (row.includes('zq') ? first + i : []));
        for (const [line, end] of worded.flatMap((one) => [
          [first, one],
          [one, last],
        ])) {
          const options = corrected(text, {}, { line, to: end, as: 'draft' });
          const draft = readItems(text, options).drafts[index];
          const place = `lines ${line} to ${end}`;
          expect(draft, place).toMatchObject({ to, state });
          expect(draft.body.match(/zq\w+/g), place).toEqual(
            rows
              .slice(line - first, end - first + 1)
              .join('\n')
              .match(/zq\w+/g),
          );
        }
      }
    }),
    { ...runs(15), endOnFailure: true },
  );
});
