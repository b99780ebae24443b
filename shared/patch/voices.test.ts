import path from 'node:path';
import { expect, test } from 'vitest';
import { readItems } from '../plan/read';
import { itemsOf } from '../plan/items';
import { loadCases } from '../plan/testing/cases';
import { applyIntent } from './index';

const options = { at: '2026-04-29T11:14:00-04:00' };

function actionsFor(item) {
  const note = { type: 'note', text: 'Later' };
  if (item.type === 'task') return [{ type: item.done ? 'undone' : 'done' }, note];
  if (item.type === 'decision') return [{ type: 'decide', answer: 'Go ahead' }, { type: 'undecide' }, note];
  return [{ type: 'sent' }, { type: 'skip' }, { type: 'edit', body: 'No greeting\n\nat all' }, note];
}

const plans = [
  ...loadCases(path.join(import.meta.dirname, '../plan/fixtures')),
  {
    name: 'a done word in the details',
    text: '## Tasks\n1. ~~**Land it**~~ ✅ **DONE 09:42 EDT** — merged 09:38, live',
  },
  { name: 'a resolved heading', text: '## Open questions\n### Name — RESOLVED ✅\nWe picked one.' },
];

test.each(plans)('every button in $name works, and is undone to the byte', ({ text }) => {
  for (const item of itemsOf(readItems(text)))
    for (const action of actionsFor(item)) {
      const result = applyIntent(text, { ...action, id: item.id }, options);
      expect([action.type, item.line, result.message]).toEqual([action.type, item.line, undefined]);
      expect(applyIntent(result.text, result.inverse, options).text).toBe(text);
    }
});
