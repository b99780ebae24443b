import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { addDays } from '../../shared/days';
import { tempFolder } from '../folder/testing/workspace';
import { beginWait } from '../presence/waits';
import { asking, following, PLAN, TODAY, until } from './testing/folders';

vi.mock('../archive/indexer', () => import('../archive/testing/inline-indexer'));
vi.mock('../parser/index', async () => ({
  createParser: (await import('../parser/inline')).createInlineParser,
}));

const DRAFT = '## Drafts\n\n**Send to:** #ops\n\n```\nThe deploy is done.\n```\n';

test('reports each open decision or draft of any folder once, and nothing that was there before', async () => {
  const yesterday = `${addDays(TODAY, -1)}.md`;
  const [open, other] = [
    tempFolder({ [PLAN]: asking('Ship today?') }),
    tempFolder({ [yesterday]: asking('Move the office?') }),
  ];
  const { announced, rows, write } = await following([open, other], { settings: { notify: true } });
  const seen = () => announced.map(({ folder, type, text }) => [folder, `${type} ${text}`]);
  await rows();

  const answered = `${asking('Ship today?', 'Renew the lease?')}\n**Decided:** Option A\n`;
  await write(open, PLAN, answered + asking('Hire Ana?').replace('## Decisions', ''));
  await until(seen).toEqual([[open, 'decision Hire Ana?']]);

  await write(other, 'AGENTS.md', DRAFT.replace('#ops', '#example'));
  await write(other, PLAN, `${asking('Move the office?')}\n## Tasks\n\n- [ ] Water the plants\n\n${DRAFT}`);
  await until(seen).toHaveLength(2);
  expect(seen()[1]).toEqual([other, 'draft #ops: The deploy is done.']);
});

test('a decision that an agent comes to wait for heads the Inbox, and is announced once', async () => {
  const folder = tempFolder({ [PLAN]: asking('Ship today?', 'Hire Ana?') });
  const { announced, rows, home } = await following([folder], { settings: { notify: true } });
  const { id } = (await rows()).find(({ text }) => text === 'Hire Ana?');
  const first = async () => (await rows()).map(({ group, text }) => `${group} ${text}`)[0];
  for (let round = 0; round < 2; round++) {
    const endWait = await beginWait(home, join(folder, PLAN), id);
    expect(await first()).toBe('blocked Hire Ana?');
    await until(() => announced).toMatchObject([{ type: 'blocked', text: 'Hire Ana?' }]);
    await endWait();
    expect(await first()).toBe('today Ship today?');
  }
});
