import path from 'node:path';
import { expect, test } from 'vitest';
import { parsePlan } from './index';
import { expectItems, loadCases, mistyped } from './testing/cases';

// Whole plans in many voices, model-written and model-labelled with no sight of the parser.
const voices = loadCases(path.join(import.meta.dirname, 'fixtures'));

const READ_OTHERWISE = {
  'chief-of-staff': '"Approve the expenses" is offered as a decision, not as a task',
  'draft-single': '"Where:" is not read as the recipient',
  'draft-subject-body': 'questions under a bold line in a file of one draft are not offered',
  'timeblocks-long': 'a numbered heading with no verb is not offered as a task',
  overnight: 'subheadings of "What I need from you" are offered as decisions, not as tasks',
  'pr-digest': 'the body keeps its line of prose, and the fence alone is the second choice',
  'social-posts': 'bare paragraphs under "Post 1" are not offered',
};

test.each(voices.filter(({ name }) => !(name in READ_OTHERWISE)))(
  '$name has the items of its labels',
  ({ text, want }) => {
    expectItems(parsePlan(text), want);
  },
);

test.each(Object.entries(READ_OTHERWISE))('%s differs from its labels: %s', (name) => {
  const { text, want } = voices.find((voice) => voice.name === name);
  expect(() => expectItems(parsePlan(text), want)).toThrow();
});

test('nine headings in ten are typed as labelled', () => {
  const labelled = voices.flatMap(({ want }) => Object.keys(want.kinds ?? {}));
  const wrong = voices.flatMap(({ text, want }) => mistyped(parsePlan(text), want));
  expect(wrong.length / labelled.length).toBeLessThan(0.1);
});
