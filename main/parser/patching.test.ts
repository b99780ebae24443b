import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyIntent } from '../../shared/patch/index';
import { parsePlan } from '../../shared/plan/index';
import { findItem, itemsOf } from '../../shared/plan/items';
import { rewritesOfChapters, runs } from '../../shared/plan/testing/plans';
import { aboutOf } from '../journal/about';
import { meaningOf } from '../journal/meaning';
import { patchQuickly } from './patching';

const options = { at: '2026-04-29T11:14:00-04:00' };
const ACTIONS = {
  task: [{ type: 'done' }, { type: 'undone' }, { type: 'set', state: 'cancelled' }],
  decision: [{ type: 'decide', answer: 'A' }, { type: 'undecide' }],
  draft: [{ type: 'sent' }, { type: 'skip' }],
};

/** What the journal takes from the patched plan. */
function recordedOf({ plan, target }, intent) {
  const { item } = findItem(plan, target);
  return item && [aboutOf(item), meaningOf(intent, item)];
}

test('a click that reads one chapter does all that one which reads the whole plan does', () => {
  let written = 0;
  fc.assert(
    fc.property(rewritesOfChapters, fc.nat(), (versions, pick) => {
      const text = versions.at(-1);
      const items = itemsOf(parsePlan(text));
      fc.pre(items.length > 0);
      const { id, rev, type } = items[pick % items.length];
      for (const action of [...ACTIONS[type], { type: 'note', text: 'Why?' }]) {
        const intent = { ...action, id, seen: rev };
        parsePlan(text);
        const quick = patchQuickly(text, intent, options);
        const drawn = quick.ok ? { ...quick, plan: parsePlan(quick.text) } : quick;
        const whole = applyIntent(text, intent, options);
        parsePlan('');
        expect(drawn).toEqual(whole.ok ? { ...whole, plan: parsePlan(whole.text) } : whole);
        if (quick.ok) expect(recordedOf(quick, intent)).toEqual(recordedOf(whole, intent));
        if (quick.ok && quick.text !== text) written += 1;
      }
    }),
    runs(30),
  );
  expect(written).toBeGreaterThan(45);
});
