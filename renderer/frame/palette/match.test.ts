import { expect, test } from 'vitest';
import { KEYWORDS } from './keywords';
import { bestMatches } from './match';

const CHOICES = [
  { label: 'Keyboard shortcuts', keywords: KEYWORDS.help },
  { label: 'Check the Markdown', keywords: KEYWORDS.findings },
  { label: 'What the agent changed', keywords: KEYWORDS.changes },
  { label: 'Dark theme', keywords: KEYWORDS['theme-dark'] },
  { label: 'Light theme', keywords: KEYWORDS['theme-light'] },
  { label: 'Delete the task', keywords: '' },
  { label: 'Delete the old logs' },
  { label: 'Fix the gate' },
];

test.each([
  ['help', ['Keyboard shortcuts']],
  ['lint', ['Check the Markdown']],
  ['show diffs', ['What the agent changed']],
  ['dark mode', ['Dark theme']],
  ['remove', ['Delete the task']],
  ['fix', ['Fix the gate', 'Check the Markdown']],
  ['show', []],
  ['int', []],
])('%j finds %j', (query, labels) => {
  expect(bestMatches(CHOICES, query).choices.map(({ label }) => label)).toEqual(labels);
});
