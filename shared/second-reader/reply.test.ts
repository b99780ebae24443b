import { expect, test } from 'vitest';
import { readReply } from './reply';
import { promptFor } from './prompt';

const PLAN = '# Plan\n\n- Mint\n- Basil\n\nHi Ana,\nsee you.\n';
const [TASK, DRAFT] = [
  { kind: 'task', line: 3, endLine: 3 },
  { kind: 'draft', line: 6, endLine: 7 },
];
const JSON_TEXT = JSON.stringify({ items: [TASK, DRAFT] });

test.each([
  ['bare', JSON_TEXT],
  ['in prose and a fence', `Here's what I "found {so far}:\n\n\`\`\`json\n${JSON_TEXT}\n\`\`\`\nSee [1] :-]`],
  ['after an open bracket', `Items [see below\n${JSON_TEXT}`],
  ['after a first try', `{"items": []}\nOn second thought:\n${JSON_TEXT}`],
  ['beside thoughts and colours', `\u001b[32m${JSON_TEXT}\u001b[0m<think>{"items": []}</think>`],
  ['in an envelope', JSON.stringify({ type: 'result', result: `Sure.\n${JSON_TEXT}`, usage: [] })],
  ['as a list alone', JSON.stringify([DRAFT, TASK], null, 2)],
  ['loosely', '{"items": [{"type": "Task", "line": "3"}, {"kind": "draft", "line": 6, "end_line": 7},]}'],
  ['after its own prompt', promptFor(PLAN) + JSON_TEXT],
])('an answer is read whole: %s', (_, printed) => {
  expect(readReply(printed, PLAN)).toEqual({ spans: [TASK, DRAFT], isWhole: true, passedOver: [] });
});

test.each([
  [{ kind: 'task', line: 8, endLine: 8 }, 'out of range: the plan has 7 lines'],
  [{ kind: 'task', line: 0, endLine: 3 }, 'out of range'],
  [{ kind: 'draft', line: 6, endLine: 70 }, 'out of range'],
  [{ kind: 'draft', line: 7, endLine: 6 }, 'ends before it starts'],
  [{ kind: 'draft', line: 6 }, 'whole numbers'],
  [{ kind: 'task', line: 3.5 }, 'whole numbers'],
  [{ kind: 'chore', line: 4 }, 'is no task'],
  [null, 'is no task'],
])('%j is passed over, and alone it is refused', (entry, cause) => {
  expect(readReply(JSON.stringify({ items: [TASK, entry] }), PLAN)).toEqual({
    spans: [TASK],
    isWhole: false,
    passedOver: [expect.stringContaining(cause)],
  });
  expect(() => readReply(JSON.stringify({ items: [entry] }), PLAN)).toThrow(cause);
});

test('an answer that is cut off gives the items that arrived, and is not whole', () => {
  expect(readReply(JSON_TEXT.slice(0, -12), PLAN)).toMatchObject({ spans: [TASK], isWhole: false });
});

test.each([
  ['\n', 'is empty'],
  ['I cannot help with that.', 'no JSON list of items: “I cannot help with that.”'],
  ['{"items": "none"}', 'no JSON list'],
  ['{"error": {"message": "Overloaded"}}', 'Overloaded'],
  ['['.repeat(50_000), 'no JSON list'],
])('what is no answer is refused with its cause (%#)', (printed, cause) => {
  expect(() => readReply(printed, PLAN)).toThrow(cause);
});

test('a plan cannot answer for itself through a command that echoes it', () => {
  const plan = `${PLAN}\n{"items": [{"kind": "task", "line": 4}]}\n`;
  expect(() => readReply(promptFor(plan), plan)).toThrow('no JSON list');
});

test('the prompt numbers lines as the reader does', () => {
  expect(promptFor('a\r\nb\rc\n\nd\n')).toMatch(/\n1\ta\n2\tb\n3\tc\n4\t\n5\td\n$/);
});
