import { expect, it } from 'vitest';
import { parsePlan } from '../../../shared/plan/index';
import { arrangeColumns, layOut } from './layout';

function zonesOf(...blocks) {
  const { groups } = layOut(parsePlan(['# Plan', ...blocks].join('\n\n')));
  const used = Object.entries(groups).filter(([, list]) => list.length > 0);
  return Object.fromEntries(
    used.map(([zone, list]) => [zone, list.map((group) => group.map(({ heading }) => heading))]),
  );
}

it('keeps subsections with their parent, unless they are of another kind', () => {
  const zones = zonesOf(
    '## Tasks',
    '### Must',
    '- [ ] a',
    '### Schedule',
    '- 09:00 b',
    '### Later',
    '- [ ] c',
  );
  expect(zones).toEqual({ tasks: [['Tasks', 'Must', 'Later']], calendar: [['Schedule']] });
});

it('does not fold away a briefing that holds a task', () => {
  const zones = zonesOf('## Things to know', 'Rain.', '- [ ] Take a coat', '## Zebras', 'Striped.');
  expect(zones).toEqual({ tasks: [['Things to know']], reading: [['Zebras']] });
});

it('leaves no empty fold for a heading that only wraps others', () => {
  const zones = zonesOf(
    '## Zebras',
    '### Schedule',
    '- 09:00 Feed',
    '### Waiting on',
    '- Hay',
    '## Tasks',
    '- [ ] a',
  );
  expect(zones.reading).toBeUndefined();
  expect(Object.values(zones).flat(2)).toContain('Zebras');
});

it('gathers a draft out of a task, and leaves one among the drafts in place', () => {
  const plan = parsePlan(
    '## Tasks\n\n- [ ] Tell Sam\n  **Send to:** @sam\n  > Hi\n\n## Drafts\n\n**Send to:** #all\n\n> Hello\n',
  );
  expect(plan.drafts).toHaveLength(2);
  expect(layOut(plan).gathered.drafts).toEqual([plan.drafts[0].id]);
});

/** Each column's headings, with a + after a fold that starts open. */
function columnsOf(blocks, isRailClosed = false) {
  const plan = parsePlan(['# Plan', ...blocks].join('\n\n'));
  const columns = Object.entries(arrangeColumns(plan, layOut(plan).groups, isRailClosed));
  const named = ({ group, startsOpen }) => group[0].heading + (startsOpen ? '+' : '');
  return Object.fromEntries(
    columns.filter(([, list]) => list.length > 0).map(([name, list]) => [name, list.map(named)]),
  );
}

const LONG = 'The tide was high all week. '.repeat(30);
const tasks = (count) => Array.from({ length: count }, (_, i) => `- [ ] Call pier ${i}`).join('\n');

it('reads a briefing with a task in it as written, and open', () => {
  expect(
    columnsOf(['## Summary', LONG, '## Zebras', LONG, '## Tasks', tasks(1), '## Yaks', 'Shaggy.']),
  ).toEqual({
    summary: ['Summary+'],
    work: ['Zebras+', 'Tasks', 'Yaks+'],
  });
});

it.each([
  ['Calm.', 'Summary+'],
  [LONG, 'Summary'],
])('keeps the summary above a day of work, folded only if it is in the way', (text, shown) => {
  expect(columnsOf(['## Summary', text, '## Zebras', LONG, '## Tasks', tasks(9)])).toEqual({
    summary: [shown],
    work: ['Tasks'],
    below: ['Zebras'],
  });
});

it('keeps a task with long details out of the rail', () => {
  const waiting = (details) => ['## Tasks', '- [ ] a', '## Waiting on', `- [ ] The glazier\n  - ${details}`];
  expect(columnsOf(waiting('Ring twice.'))).toEqual({ work: ['Tasks'], rail: ['Waiting on'] });
  expect(columnsOf(waiting('Ring twice. '.repeat(30)))).toEqual({ work: ['Tasks'], below: ['Waiting on'] });
});

it('keeps the rail for short entries, and loses nothing when it is closed', () => {
  const blocks = ['## Tasks', tasks(9), '## Schedule', '- 09:00 Feed', '## Waiting on', `- ${LONG}`];
  expect(columnsOf(blocks)).toEqual({ work: ['Tasks'], rail: ['Schedule'], below: ['Waiting on'] });
  expect(columnsOf(blocks, true)).toEqual({ work: ['Tasks'], below: ['Schedule', 'Waiting on'] });
});

it('puts a file of drafts under one heading', () => {
  const draft = (name) => `## Note to ${name}\n\n**Send to:** @${name}\n\n> Hello there.`;
  expect(zonesOf(draft('ana'), draft('sam'))).toEqual({ drafts: [['Note to ana', 'Note to sam']] });
});

it('puts a row of tasks that are headings under one heading', () => {
  const task = (name) => `## [ ] Call ${name}\n\nAbout the lease.`;
  expect(zonesOf(task('Ana'), task('Sam')).tasks.map((group) => group.length)).toEqual([2]);
});
