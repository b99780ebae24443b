import { expect, test } from 'vitest';
import { daysAgo } from '../../e2e/support/files';
import { itemsOf } from '../../shared/plan/items';
import { workspace } from '../folder/testing/workspace';
import { runEvent } from './testing/live-folder';

const YESTERDAY = `${daysAgo(1)}.md`;
const PLAN = `# Plan

## Decisions

### Which day do we launch?

- **Option A:** Tuesday
- **Option B:** Thursday

**Decided:** Option B

### Should we repaint the "shop" door?

### Who signs the lease?

## Tasks

- [ ] Water the ferns
- [-] Fold the boxes
- [ ] Renew the permit ⏳ ${daysAgo(-5)}

## Drafts

**Send to:** #ops

> The van is back on Monday.

**Sent:** ${daysAgo(1)} 09:00
`;

async function morning(plan = PLAN) {
  const space = await workspace({ [YESTERDAY]: plan });
  const send = async (name, session_id = 'first') =>
    (await runEvent(space.root, space.home, name, { session_id })).text;
  return { ...space, send };
}

test.each(['SessionStart', 'UserPromptSubmit'])(
  'a new conversation is handed the earlier days at %s, once',
  async (first) => {
    const { send, folder } = await morning();
    const { id } = itemsOf((await folder.read(YESTERDAY)).plan).find(({ question }) =>
      question?.includes('lease'),
    );
    await folder.act(YESTERDAY, { type: 'decide', id, answer: 'Ana does' });

    const told = await send(first);
    expect(told).toMatch(/Answered\. .*\n- the question "Which day do we launch\?" with "Thursday"/);
    expect(told).toMatch(/Sent\. .*\n- the draft ".*The van is back/);
    expect(told).toMatch(/Dropped\. .*\n- the task "Fold the boxes"/);
    expect(told).toMatch(new RegExp(`Put off:\\n- the task "Renew the permit.*" until ${daysAgo(-5)}`));
    expect(told).toMatch(
      /Still open\. .*\n- the question "Should we repaint the \\"shop\\" door\?".*\n- the task "Water the ferns"/,
    );
    // The latest click is news, and is not in the handover as well.
    expect(told.match(/Ana does/g)).toHaveLength(1);
    expect([await send('SessionStart'), await send('UserPromptSubmit')]).toEqual(['', '']);
    expect(await send(first, 'second')).toBe(told);
  },
);

test('a long handover stays brief, and keeps something of each part', async () => {
  const tasks = Array.from({ length: 120 }, (_, at) => `- [ ] Count the stock on shelf ${at + 100}`);
  const told = await (
    await morning(PLAN.replace('- [ ] Water the ferns', tasks.join('\n')))
  ).send('SessionStart');
  expect(told.length).toBeLessThanOrEqual(3500);
  expect(told).toMatch(
    /Thursday[^]*The van[^]*Fold the boxes[^]*Renew[^]*shelf 100[^]*\n\d+ more did not fit/,
  );
});
