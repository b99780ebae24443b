import path from 'node:path';
import { expect, test } from 'vitest';
import { readItems } from './read';
import { disagreements, loadCases, mistyped } from './testing/cases';

// Whole plans in many voices, model-written and model-labelled with no sight of the reader.
const voices = loadCases(path.join(import.meta.dirname, 'fixtures'));

/** Every way in which the reader differs from the labels. This list may only grow shorter. */
const READ_OTHERWISE = {
  'bold-labels': ['missed task: 62 germination reminders'],
  'draft-subject-body': [
    'missed decision: Do we offer the discount now',
    'missed decision: Should the supplier be named',
  ],
  'task-board': ['missed task: Text-to-give for street coll', 'missed task: A volunteer hours tracker'],
  'timeblocks-long': ['missed task: Acceptance test on the labeller'],
};

test.each(voices)('$name has the items of its labels', ({ name, text, want }) => {
  expect(disagreements(readItems(text), want)).toEqual(READ_OTHERWISE[name] ?? []);
});

test('nine headings in ten are typed as labelled', () => {
  const labelled = voices.flatMap(({ want }) => Object.keys(want.kinds ?? {}));
  const wrong = voices.flatMap(({ text, want }) => mistyped(readItems(text), want));
  expect(wrong.length / labelled.length).toBeLessThan(0.1);
});
