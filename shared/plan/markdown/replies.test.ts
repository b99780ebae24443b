import { expect, test } from 'vitest';
import { parsePlan } from '../index';
import { plainText } from '../rich';

const NOTE = '**Note to agent:**';

const taskWith = (...lines) =>
  parsePlan(`## Tasks\n\n- [ ] Feed the heron\n${lines.map((line) => `  - ${line}\n`).join('')}`).tasks[0];

test('what follows each note of a task is drawn under that note', () => {
  const task = taskWith('At dusk', `${NOTE} Which fish?`, '**Reply:** Sprats.', `${NOTE} How many?`, 'Six.');
  expect(task.notes).toEqual(['Which fish?', 'How many?']);
  expect(task.replies.map(plainText)).toEqual(['Reply: Sprats.', 'Six.']);
  expect(plainText(task.details)).toBe('At dusk');
});

test('above a subtask, only a reply leaves the details', () => {
  const task = taskWith(`${NOTE} Which fish?`, '**Reply:** Sprats.', 'At dusk', '[ ] Buy them');
  expect([task.replies.map(plainText), plainText(task.details)]).toEqual([['Reply: Sprats.'], 'At dusk']);
  expect(taskWith(`${NOTE} Which fish?`, 'At dusk', '[ ] Buy them').replies).toBeUndefined();
});

test.each([
  ['\n\n**Reply:** Ten.', ['Reply: Ten.']],
  ['\n\n**Comment:** Ten,\nor so.', [expect.stringMatching(/^Comment: Ten,\sor so.$/)]],
  ['', undefined],
])('under a decision’s note, %j is a reply and its context is not', (reply, replies) => {
  const text = `## Decisions\n\n### Which van?\n\n${NOTE} What cost?${reply}\n\nWe move on Friday.\n\n- Option A: Small\n- Option B: Large\n`;
  const [decision] = parsePlan(text).decisions;
  expect(decision.replies?.map(plainText)).toEqual(replies);
  expect(plainText(decision.context)).toBe('We move on Friday.');
});
