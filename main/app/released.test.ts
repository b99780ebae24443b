import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { identityOf } from '../../shared/message/identity';
import { findItem } from '../../shared/plan/items';
import { findBlocks } from '../contract/blocks';
import { sync } from '../contract/commands';
import { openReleased as open } from './testing/released';

// The parser's thread exists only in a build.
vi.mock('../parser/index', async () => ({
  createParser: (await import('../parser/inline')).createInlineParser,
}));

// A plan folder and its data folder, exactly as 0.1.0 left them after a morning's use. Never regenerate them.
const openReleased = () => open('0.1.0', '/tmp/plandeck-0.1.0/plans');
const [TODAY, YESTERDAY] = ['2026-04-29.md', '2026-04-28.md'];

test('settings, marks and unsaved edits open whole', async () => {
  const { call } = await openReleased();
  expect(await call('app.state')).toMatchObject({
    settings: { theme: 'dark', alwaysOnTop: false, notify: true, polling: false },
    notices: [],
  });

  const { plan, lost, fresh, notice } = await call('plan.read', { path: TODAY });
  expect({ lost, fresh, notice }).toEqual({ lost: [], fresh: {}, notice: undefined });
  expect(plan.tasks.map(({ text, done, notes }) => [text, done, notes.length])).toEqual([
    ['Ring the mill', true, 0],
    ['Order the flour sacks', true, 0],
    ['Sweep the yard', false, 1],
    ['Buy string', false, 0],
    ['Renew the market permit', true, 0],
    ['Return the borrowed trays', false, 0],
  ]);
  expect(plan.decisions.map(({ answer }) => answer)).toEqual(['B', 'The Mayday cob']);
  expect(plan.drafts.map(({ state }) => state)).toEqual(['sent', 'ready', 'ready', 'skipped']);

  const edits = await call('draft.edits');
  expect(edits).toMatchObject([{ path: YESTERDAY, text: 'Can you take the early shift on Thurs' }]);
  const { item } = findItem((await call('plan.read', { path: YESTERDAY })).plan, { id: edits[0].id });
  expect(item.body).toBe(edits[0].base);
});

test('plandeck.json is in use, and its managed blocks are found again', async () => {
  const { call, read, root } = await openReleased();
  expect(await call('contract.problem')).toBeNull();
  const { plan, messages } = await call('plan.read', { path: TODAY });
  expect(plan.sections[0]).toMatchObject({ heading: 'Over to you', kind: 'decisions' });
  expect(messages[plan.drafts[0].id].destination.names).toEqual([{ type: 'channel', name: 'releases' }]);

  const classes = ['vocabulary', 'markers', 'routes'];
  const manifest = await read('plandeck.json');
  expect([...findBlocks(await read('AGENTS.md')).keys()]).toEqual(classes);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  expect(await sync(root, classes, { write: true })).toBe(true);
  const instructions = await read('AGENTS.md');
  expect(instructions.match(/(?<=<!-- plandeck:)\w+(?=:start)/g)).toEqual(classes);
  expect(instructions).toMatch(/^# Instructions\n\nWrite one plan a day\.\n/);
  expect(await read('plandeck.json')).toBe(manifest);
});

test('every action is redone or undone, back to the first version in the history', async () => {
  const { call, read } = await openReleased();
  const versions = await call('history.list', { path: TODAY });
  expect(versions.map(({ by }) => by)).toEqual(['actions', 'outside']);
  const [last, first] = await Promise.all(
    versions.map(({ id }) => call('history.text', { path: TODAY, id })),
  );
  expect(last).toBe(await read(TODAY));

  await call('plan.redo', { path: TODAY });
  expect(await read(TODAY)).toBe(last.replace('[ ] Sweep', '[x] Sweep'));
  let undone = 0;
  while (await call('plan.undo', { path: TODAY })) undone += 1;
  expect(undone).toBe(11);
  expect(await read(TODAY)).toBe(first);
});

test('a tick that the agent dropped is still reported, and is restored', async () => {
  const { call, read } = await openReleased();
  const before = await read(YESTERDAY);
  const { lost } = await call('plan.read', { path: YESTERDAY });
  expect(lost).toMatchObject([{ label: 'Ticked "Pay the glazier"', restorable: true }]);
  await call('lost.restore', { path: YESTERDAY, ids: [lost[0].id] });
  expect(await read(YESTERDAY)).toBe(before.replace('[ ] Pay', '[x] Pay'));
});

test('what was sent, or may have been, is not sent again without consent', async () => {
  const { call, read, root, slack } = await openReleased();
  const { plan, messages } = await call('plan.read', { path: TODAY });
  const drafts = plan.drafts.map((draft) => ({
    id: draft.id,
    identity: identityOf(draft, messages[draft.id]),
  }));
  const records = await call('slack.sends', { path: TODAY, drafts });
  expect(drafts.map(({ id }) => records[id]?.state)).toEqual(['sent', 'unsure', undefined, undefined]);

  const carried = (await read(TODAY)).replace(/^\*\*Sent:.*$/m, '').replace('Opening hours', 'New hours');
  await writeFile(join(root, 'tomorrow.md'), carried);
  for (const [path, index, state] of [
    [TODAY, 1, 'unsure'],
    ['tomorrow.md', 0, 'sent'],
  ]) {
    const { id } = (await call('plan.read', { path })).plan.drafts[index];
    const { ticket, earlier } = await call('slack.prepare', { path, id, answers: {} });
    expect(earlier).toMatchObject([{ state }]);
    const sent = await call('slack.send', { ticket, allowBroadcast: false, allowRepeat: false });
    expect(sent.outcome).toBe('failed');
  }
  expect(slack.posts).toEqual([]);
});
