import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { AGENT_NAMES } from '../../shared/api/setup';
import { identityOf } from '../../shared/message/identity';
import { findItem } from '../../shared/plan/items';
import { afterWrite } from '../agent/hooks/after-write';
import { takeNews } from '../agent/hooks/tell-news';
import { journalDirOf } from '../journal/directory';
import { faults } from '../slack/testing/fake-slack';
import { runCommand } from './testing/app';
import { openReleased as open } from './testing/released';

// The parser's thread exists only in a build.
vi.mock('../parser/index', async () => ({
  createParser: (await import('../parser/inline')).createInlineParser,
}));

// What the build of e445b91 left after a morning in its window, its hooks and its commands. Only the paths in it
// were changed, and its keychain sealed the token by reversing it. Never regenerate it.
const openReleased = (desktop?) => open('e445b91', '/home/ana/plans', desktop);
const [TODAY, YESTERDAY, MONDAY] = ['2026-04-29.md', '2026-04-28.md', '2026-04-27.md'];
const desktop = {
  apply() {},
  announce() {},
  keychain: { available: async () => true, decrypt: async (sealed) => sealed.reverse().toString() },
};

test('settings, marks and corrections open whole', async () => {
  const { call, root } = await openReleased(desktop);
  const { plan, lost, fresh, notice } = await call('plan.read', { path: TODAY });
  expect({ lost, fresh, notice }).toEqual({ lost: [], fresh: {}, notice: undefined });
  expect(plan.tasks.map(({ text, state, notes }) => [text, state, notes.length])).toEqual([
    ['Order six flour sacks', 'open', 0],
    ['Ring the mill', 'done', 0],
    ['Sweep the yard', 'open', 1],
    ['Wash the van', 'open', 0],
    ['Find the hose', 'open', 0],
    ['Fold the boxes', 'cancelled', 0],
    ['Buy string', 'open', 0],
    ['Renew the market permit', 'done', 0],
    ['The back door still sticks.', 'open', 0],
    ['Poppy seeds', 'open', 0],
    ['Baking paper', 'open', 0],
  ]);
  expect(plan.decisions.map(({ answer }) => answer)).toEqual(['B', 'The Mayday cob', null]);
  expect(plan.drafts.map(({ state }) => state)).toEqual(['ready', 'sent', 'ready', 'ready', 'skipped']);
  expect(plan.drafts[0].body).toBe('Ines, thank you for the starter.\nIt has done well in our kitchen.');
  expect(await call('corrections.list')).toHaveLength(5);
  expect(await call('contract.problem')).toBeNull();
  expect(await call('app.state')).toMatchObject({
    settings: { theme: 'dark', alwaysOnTop: false, notify: true, polling: true },
    recentFolders: [root],
    notices: [],
  });
});

test('typing, edits and copies still belong to their items', async () => {
  const { call } = await openReleased();
  const { plan } = await call('plan.read', { path: YESTERDAY });
  const [[edit], [copy], [note, task]] = await Promise.all(
    ['draft.edits', 'draft.copies', 'typing.list'].map((name) => call(name)),
  );
  expect([findItem(plan, edit).item.body, edit.text]).toEqual([
    edit.base,
    'Can you take the early shift on Thurs',
  ]);
  expect(findItem(plan, copy).item.body).toBe(copy.wording.body.replace('Tuesday', 'Wednesday'));
  expect(copy.wording.body).toContain('Tuesday');
  expect([findItem(plan, { id: note.itemId }).item.text, note.text]).toEqual([
    'Label the jam',
    'The plum first, and th',
  ]);
  expect(task).toMatchObject({ purpose: 'task', text: 'Fetch the lad', isShelved: true });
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
  expect([undone, await read(TODAY)]).toEqual([17, first]);
});

test('a tick that the agent dropped is still reported, and is restored', async () => {
  const { call, read } = await openReleased();
  const before = await read(YESTERDAY);
  const { lost } = await call('plan.read', { path: YESTERDAY });
  expect(lost).toMatchObject([{ label: 'Ticked "Pay the glazier"', restorable: true }]);
  await call('lost.restore', { path: YESTERDAY, ids: [lost[0].id] });
  expect(await read(YESTERDAY)).toBe(before.replace('[ ] Pay', '[x] Pay'));
});

test('what the agent changed after the last look stands out, and seen.json then joins looks.json', async () => {
  const { call, root, home } = await openReleased();
  const journalDir = journalDirOf(home, join(root, YESTERDAY));
  expect(fs.readdirSync(journalDir)).toEqual(expect.arrayContaining(['looks.json', 'seen.json']));
  const { plan, fresh, version } = await call('plan.read', { path: YESTERDAY });
  expect(fresh).toMatchObject({ [plan.tasks[2].id]: 'new', [plan.drafts[1].id]: 'changed' });
  expect(fresh).not.toHaveProperty(plan.tasks[1].id);

  await call('plan.markSeen', { path: YESTERDAY, version });
  expect(fs.readdirSync(journalDir)).not.toContain('seen.json');
  expect((await call('plan.read', { path: YESTERDAY })).fresh).toEqual({});
  expect((await call('plan.lastLook', { path: YESTERDAY })).text).toMatch(/\[x\] Pay[^]*on Tuesday/);
});

test('dismissed and snoozed rows stay aside, and a snooze ends on its day', async () => {
  const { root, home } = await openReleased();
  async function aside(command, today) {
    const { stdout, stderr } = await runCommand(home, command, root, '--json', '--today', today);
    expect(stderr).toBe('');
    return JSON.parse(stdout)
      .setAside.map(({ text }) => text)
      .sort();
  }
  expect(await aside('rollover', '2026-04-29')).toEqual(['Descale the kettle', 'Oil the dough mixer']);
  expect(await aside('outbox', '2026-04-29')).toEqual([
    expect.stringContaining('The newsletter needs'),
    'Do we repaint the shop sign?',
  ]);
  expect(await aside('rollover', '2099-01-01')).toEqual(['Descale the kettle']);
});

test('a conversation hears only what it has yet to hear', async () => {
  const { root, home } = await openReleased();
  // The copy's journals must not seem older than what the conversation heard, whatever the day is.
  const heardAt = new Date('2027-01-01');
  fs.utimesSync(join(journalDirOf(home, join(root, MONDAY)), 'actions.jsonl'), heardAt, heardAt);
  const morning = { root, home, conversation: 'morning' };
  const told = (await takeNews({ ...morning, moment: 'prompt' }))
    .split('\n')
    .filter((line) => line.startsWith('- '));
  expect(told).toEqual([expect.stringContaining('Which stall do we book')]);
  expect((await afterWrite(morning, [YESTERDAY])) ?? '').not.toContain('Pay the glazier');
  expect(await afterWrite({ ...morning, conversation: 'other' }, [YESTERDAY])).toContain('Pay the glazier');
});

test('the entries that setup wrote are found again: replaced, and then removed', async () => {
  const { root, home, read } = await openReleased();
  for (const agent of AGENT_NAMES) await runCommand(home, 'setup', agent, '--folder', root, '--write');
  for (const name of [
    '.mcp.json',
    '.claude/settings.json',
    '.codex/config.toml',
    '.codex/hooks.json',
    '.cursor/mcp.json',
    '.cursor/hooks.json',
  ])
    expect(await read(name)).not.toContain('/home/ana');

  const untouched = await openReleased();
  for (const agent of AGENT_NAMES)
    await runCommand(untouched.home, 'setup', agent, '--folder', untouched.root, '--remove', '--write');
  expect(fs.readdirSync(untouched.root).sort()).toEqual([MONDAY, YESTERDAY, TODAY]);
});

test('Slack’s token and people are in use, and nothing is sent again without consent', async () => {
  const { call, slack } = await openReleased(desktop);
  vi.stubEnv('PLANDECK_SLACK_TOKEN', '');
  expect(await call('slack.status')).toEqual({ source: 'keychain' });

  const { plan, messages } = await call('plan.read', { path: TODAY });
  const drafts = plan.drafts
    .slice(1, 3)
    .map((draft) => ({ id: draft.id, identity: identityOf(draft, messages[draft.id]) }));
  const records = await call('slack.sends', { path: TODAY, drafts });
  expect(drafts.map(({ id }) => records[id].state)).toEqual(['sent', 'unsure']);
  const { ticket } = await call('slack.prepare', { path: TODAY, id: drafts[1].id, answers: {} });
  const sent = await call('slack.send', { ticket, allowBroadcast: false, allowRepeat: false });
  expect([sent.outcome, slack.posts]).toEqual(['failed', []]);

  // Slack lists no one now, so only the kept list can name them.
  slack.next('users.list', ...Array(5).fill(faults.error('fatal_error')));
  const [{ id }] = (await call('plan.read', { path: YESTERDAY })).plan.drafts;
  const { choices } = await call('slack.prepare', { path: YESTERDAY, id, answers: {} });
  expect(choices.map(({ label }) => label)).toEqual(['@Sam Chen', '@Sam Okafor']);
});
