import { expect, it } from 'vitest';
import { parsePlan } from '../../shared/plan/index';
import { layOut } from './layout';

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
