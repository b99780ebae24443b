import { expect, test } from 'vitest';
import { itemsIn } from './testing/summary';

const ORDERS = '1. Order the stakes\n2. Ring the nursery\n3. Send the quote';
const TASKS = ['[ ] Order the stakes', '[ ] Ring the nursery', '[ ] Send the quote'];
const brief = (text) => `# Morning brief\n\n${text}\n`;

test.each([
  '## Orchard',
  '## Goals for today',
  '## Your sprinkler setup',
  '## Roadmap\n\n### Next steps',
  '## Done\n\n### Next steps',
  '## Stalled until your action',
])('orders are tasks under %j', (headings) => {
  expect(itemsIn(brief(`${headings}\n\n${ORDERS}`))).toEqual(TASKS);
});

test.each([
  '## Roadmap\n\n### Spring',
  '## Phase 2: the cider press',
  '## Suggestions for the press',
  '## Woche 3',
  '## Sprinkler setup\n\n### North field',
  '## Option 1: a new pump\n\n**Steps:**',
  '## Example tasks for a helper',
  '## What was built\n\n### The pump\n\n**Actions:**',
  '## Completed\n\n### High priority',
  '## Key insights',
])('the same orders are no tasks under %j', (headings) => {
  expect(itemsIn(brief(`${headings}\n\n${ORDERS}`))).toEqual([]);
});

test.each(['## Task context', '## The checks in `pump_actions.py`', '## Task 2: the pump'])(
  'a word for tasks in %j makes none of the facts under it',
  (heading) => {
    expect(itemsIn(brief(`${heading}\n\n- Two valves\n- A brass filter\n- Hose of 20 m`))).toEqual([]);
  },
);

test('a guide is no plan, whatever else it is called', () => {
  expect(itemsIn(`# Morning brief: set-up guide\n\n## Orchard\n\n${ORDERS}\n`)).toEqual([]);
});

test('a phase is no task, and neither is the date on which something was completed', () => {
  const phases = '### Phase 1: Clear the ditch\n\nSoon.\n\n### Phase 2: Plant the hedge\n\nLater.';
  expect(itemsIn(brief(`## Orchard\n\n${phases}`))).toEqual([]);
  expect(itemsIn(brief('## Tasks\n\n- **Completed:** 2026-05-11 09:30'))).toEqual([]);
});

test('a task that can be done in two ways stays a task', () => {
  const ways = '**Option A — by hand:**\n1. Borrow the ladder\n\n**Option B — by lift:**\n1. Hire the lift';
  const text = brief(
    `## Tasks\n\n### 1. Bring in the top pears\n\n${ways}\n\n### 2. Ring the mill\n\nBy noon.`,
  );
  expect(itemsIn(text)).toEqual(['[ ] 1. Bring in the top pears', '[ ] 2. Ring the mill']);
});

test('questions that are written for someone else ask the reader nothing', () => {
  const questions = '### Questions\n\n1. How do you prune?\n2. When do you spray?\n3. Who buys the fruit?\n';
  expect(itemsIn(`# Notes\n\n## Orchard\n\n${questions}`)).toHaveLength(3);
  expect(itemsIn(`# Notes\n\n## Call script\n\n${questions}`)).toEqual([]);
  expect(itemsIn(`# Interview with a grower\n\n## Orchard\n\n${questions}`)).toEqual([]);
});

test.each(['_', '*'])('a remark in %s italics under a post is not copied', (mark) => {
  const post = 'We open the orchard on Sunday, and you are welcome.';
  const text = `# Drafts\n\n## Post 1\n\n${post}\n\n${mark}Angle: scarcity. Keep the price out.${mark}\n`;
  expect(itemsIn(text)).toEqual([`ready to null | ${post}`]);
});

test.each([
  ['an example', '**Example:**\n> "Hey Ros! Love your pears. Can we talk?"'],
  ['a list of strings', '```json\n"today": [\n  "Your first aim",\n  "Your second aim"\n]\n```'],
  ['boxes under a subject', '### Launch email\n\n**Subject:** Pears\n\n- [ ] Book the van\n- [ ] Ring Ros'],
])('%s is no draft', (_, text) => {
  const items = itemsIn(`# Notes\n\n## Scoring\n\n${text}\n`);
  expect(items.filter((item) => !item.startsWith('[ ]'))).toEqual([]);
});

test('a post with a Title and a Body is a draft, and so is a note that opens with a name and asks', () => {
  const body = 'I grafted forty pears this spring, and kept a log of each one.';
  expect(itemsIn(`# Launch\n\n## Reddit post\n\n**Title:**\nForty pears\n\n**Body:**\n${body}\n`)).toEqual([
    expect.stringContaining(body),
  ]);
  const note = 'Ros, I saw that your press is idle in May.\n\nWorth a call?';
  expect(itemsIn(`# Follow-up messages\n\n## Hill farm\n\n${note}\n`)).toEqual([`ready to null | ${note}`]);
});
