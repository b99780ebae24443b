import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { appendToJournal, readJournal } from './journal';
import { entryToReverse } from './undo';

const entry = (id: string, item: string) => ({
  ...{ id, origin: 'act', at: '2026-04-29T15:14:00Z', recorded: 0, label: 'x'.repeat(2_000) },
  intent: { type: 'done', id: item },
  target: { id: item, seen: `rev of ${item}` },
  inverse: { type: 'undone', id: item },
});

test('the journal is bounded, and keeps what still stands and what can be undone', async () => {
  const journalDir = tempFolder();
  await appendToJournal(journalDir, [entry('first', 'old item'), { flag: 'dismissed', ids: ['first'] }]);
  for (let n = 0; n < 600; n++) await appendToJournal(journalDir, [entry(`later ${n}`, 'busy item')]);
  const entries = await readJournal(journalDir);
  expect(fs.statSync(path.join(journalDir, 'actions.jsonl')).size).toBeLessThanOrEqual(512 * 1024);
  expect(entries[0]).toMatchObject({ id: 'first', dismissed: true });
  expect(entries.length).toBeGreaterThan(100);
  expect(entryToReverse(entries, 'undo').id).toBe('later 599');
});
