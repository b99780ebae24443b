import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../folder/testing/workspace';
import { git } from '../../../e2e/support/git';
import { LIVE_PLAN, liveFolder } from '../testing/live-folder';
import { rootForAgent } from './checkout';
import { waitToWake } from './wake';

const THURSDAY = 'Answered "Which day?" with option "B": "Thursday"';
const LS = { tool_name: 'Bash', tool_input: { command: 'ls' } };
const answerB = { type: 'decide', answer: 'B' };

test.each([
  ['PostToolUse', (reply) => reply.hookSpecificOutput.additionalContext],
  ['PostToolUseFailure', (reply) => reply.hookSpecificOutput.additionalContext],
  ['Stop', (reply) => reply.decision === 'block' && reply.reason],
  ['AfterTool', (reply) => reply.hookSpecificOutput.additionalContext],
  ['AfterAgent', (reply) => reply.decision === 'deny' && reply.reason],
  ['postToolUse', (reply) => reply.additional_context],
  ['stop', (reply) => reply.followup_message],
])('an answer given during the work is told at %s, and then never again', async (event, textOf) => {
  const { send, reply, click } = await liveFolder();
  expect([await send('UserPromptSubmit'), await send(event, LS)]).toEqual(['', '']);
  await click('Which', answerB);
  expect(textOf(await reply(event, LS))).toContain(THURSDAY);
  for (const next of ['PostToolUse', 'Stop', 'UserPromptSubmit']) expect(await send(next, LS)).toBe('');
});

test('two conversations and a subagent: each conversation hears each answer once, and the subagent none', async () => {
  const { send, click, write, file } = await liveFolder();
  const heard = { one: '', two: '', sub: '' };
  const as = {
    one: { session_id: 'one' },
    two: { session_id: 'two' },
    sub: { session_id: 'one', agent_id: 'sub1' },
  };
  async function round(...events) {
    // An agent runs the hooks of parallel tool calls at the same time.
    const calls = ['sub', 'two', 'one', 'one', 'sub', 'two'].flatMap((who) =>
      events.map((event) => [who, event]),
    );
    const texts = await Promise.all(calls.map(([who, event]) => send(event, { ...LS, ...as[who] })));
    calls.forEach(([who], at) => (heard[who] += texts[at]));
  }
  await round('UserPromptSubmit');
  write(LIVE_PLAN);
  await send('PostToolUse', { ...as.one, tool_name: 'Write', tool_input: { file_path: file } });
  await click('Which', answerB);
  await round('PostToolUse', 'PostToolUseFailure');
  await click('repaint', { type: 'decide', answer: 'Only the frame' });
  await round('Stop');
  await round('UserPromptSubmit', 'PostToolUse', 'Stop');
  const counts = (text) => [THURSDAY, 'Only the frame'].map((words) => text.split(words).length - 1);
  expect([counts(heard.one), counts(heard.two), heard.sub]).toEqual([[1, 1], [1, 1], '']);
});

test('while Gemini CLI waits for a subagent, the news waits too', async () => {
  const { send, click } = await liveFolder();
  await send('BeforeAgent');
  await send('BeforeTool', { tool_name: 'invoke_agent' });
  await click('Which', answerB);
  expect(await send('AfterTool', LS)).toBe('');
  expect(await send('AfterTool', { tool_name: 'invoke_agent' })).toContain(THURSDAY);
});

test('a turn that was prolonged is prolonged again for a new answer, but not for a tick', async () => {
  const { send, click } = await liveFolder();
  await click('Water', { type: 'done' });
  expect(await send('Stop', { stop_hook_active: true })).toBe('');
  await click('Which', answerB);
  expect(await send('Stop', { stop_hook_active: true })).toMatch(/Water the ferns[^]*Thursday/);
  expect(await send('Stop', { stop_hook_active: true })).toBe('');
});

test('a turn that the user broke off in Cursor stays stopped', async () => {
  const { send, click } = await liveFolder();
  await click('Which', answerB);
  expect(await send('stop', { status: 'aborted' })).toBe('');
  expect(await send('beforeSubmitPrompt')).toContain(THURSDAY);
});

test('news that cannot be remembered waits for the prompt, so it cannot make a loop', async () => {
  const { send, click, folder } = await liveFolder();
  await click('Which', answerB);
  fs.mkdirSync(folder.dataDir, { recursive: true });
  fs.writeFileSync(path.join(folder.dataDir, 'hooks'), '');
  expect(await send('Stop')).toBe('');
  expect(await send('PostToolUse', LS)).not.toContain(THURSDAY);
  expect(await send('UserPromptSubmit')).toContain(THURSDAY);
});

test('answers that do not fit in one report follow in the next', async () => {
  const questions = Array.from({ length: 12 }, (_, at) => `- Should we stock item ${at + 10}?`);
  const { send, click } = await liveFolder(`# Plan\n\n## Open questions\n\n${questions.join('\n')}\n`);
  for (const question of questions)
    await click(question.slice(2), { type: 'decide', answer: 'Well. '.repeat(120).trim() });
  const reports = [await send('UserPromptSubmit'), await send('PostToolUse', LS), await send('Stop')];
  expect(reports.map(Boolean)).toEqual([true, true, false]);
  expect(
    reports
      .join()
      .match(/item \d+/g)
      .sort(),
  ).toEqual(questions.map((each) => /item \d+/.exec(each)[0]));
});

test.each([
  [
    'its wait printed',
    (id) => ({ tool_input: { command: `plandeck wait plan.md ${id}` }, tool_response: { stdout: 'B\n' } }),
    false,
  ],
  [
    'its wait timed out before',
    (id) => ({ tool_input: { command: `plandeck wait plan.md ${id}` }, tool_response: '' }),
    true,
  ],
  [
    'wait_for_answer gave',
    (id) => ({
      tool_name: 'mcp__plandeck__wait_for_answer',
      tool_input: { path: 'plan.md', id },
      tool_response: [{ text: '{"answered":true,"answer":"B"}' }],
    }),
    false,
  ],
  ['it wrote itself', (id) => ({ tool_input: { command: `plandeck decide plan.md ${id} B` } }), false],
  ['it only searched for', (id) => ({ tool_input: { command: `grep ${id} log` }, tool_response: 'B' }), true],
])('an answer that %s', async (_, call, isTold) => {
  const { send, click, target } = await liveFolder();
  await click('Which', answerB);
  const told = await send('PostToolUse', call((await target('Which')).id));
  expect([told.includes(THURSDAY), await send('Stop')]).toEqual([isTold, '']);
});

test('a fence that is left open is told without a word of lost marks', async () => {
  const { send } = await liveFolder('# Plan\n\n## Tasks\n\n- [ ] Water the ferns\n\n```\nls');
  const told = await send('PostToolUse', { tool_input: { file_path: 'plan.md' } });
  expect(told).toMatch(/could not be read[^]*line 7/);
  expect(told).not.toMatch(/marks/);
});

async function overwritten(name = 'plan.md') {
  const live = await liveFolder(LIVE_PLAN, name);
  await live.act('Water', { type: 'done' });
  await live.send('UserPromptSubmit');
  fs.writeFileSync(path.join(live.root, name), LIVE_PLAN);
  return live;
}
const LOST = 'the user ticked the task "Water the ferns"';

test.each([
  ['PostToolUse', 'Bash', 'cd plans && cp new.txt today.md'],
  ['PostToolUse', 'Bash', '(cd docs && ls); (cd plans && cp new.txt today.md)'],
  ['PostToolUse', 'Bash', 'cd docs; cd "../plans"; sed -i s/x/y/ today.md'],
  ['PostToolUse', 'Bash', 'cp -f /tmp/drafts/today.md plans/'],
  ['PostToolUse', 'Bash', 'git -C plans checkout today.md'],
  ['PostToolUse', 'PowerShell', 'Set-Location -Path plans; Copy-Item new.txt today.md'],
  ['PostToolUseFailure', 'Bash', 'cp new.txt plans/today.md && false'],
])('%s sees the write of %s `%s`', async (event, tool_name, command) => {
  const { send } = await overwritten('plans/today.md');
  expect(await send(event, { tool_name, tool_input: { command } })).toContain(LOST);
});

test('reading a plan is no write', async () => {
  const { send, file } = await overwritten();
  expect(await send('PostToolUse', { tool_name: 'Read', tool_input: { file_path: file } })).toBe('');
});

test('a subagent that hears of a lost mark does not use that up for the main agent', async () => {
  const { send } = await overwritten();
  await send('PostToolUse', { agent_id: 'sub1', tool_input: { command: 'cat plan.md' } });
  expect(await send('PostToolUse', { tool_input: { file_path: 'plan.md' } })).toContain(LOST);
});

test('an answer wakes the conversation that stopped on it, once, and no other', async () => {
  const { send, click, key, file } = await liveFolder();
  await send('PostToolUse', { tool_name: 'Write', tool_input: { file_path: file } });
  await send('PostToolUse', { session_id: 'other', tool_input: { command: 'cat plan.md' } });
  for (const session_id of ['first', 'other']) await send('Stop', { session_id });
  expect(await waitToWake(key('other'))).toBe(false);

  const waiting = Promise.all([waitToWake(key()), waitToWake(key())]);
  await click('Which', answerB);
  expect((await waiting).sort()).toEqual([false, true]);
  expect(await send('UserPromptSubmit')).toContain(THURSDAY);
});

test('a tick wakes no one, and the next prompt ends the waiting', async () => {
  const { send, act, key, file } = await liveFolder();
  await send('PostToolUse', { tool_input: { file_path: file } });
  await send('Stop');
  await act('Water', { type: 'done' });
  const waiting = waitToWake(key());
  await new Promise((resolve) => setTimeout(resolve, 1600));
  await send('UserPromptSubmit');
  expect(await waiting).toBe(false);
});

test('a hook that names one worktree follows the agent into another, but not into another repository', () => {
  const base = tempFolder({ 'shop/docs/plan.md': LIVE_PLAN, 'other/docs/plan.md': LIVE_PLAN });
  const [shop, second, other] = ['shop', 'second', 'other'].map((name) => path.join(base, name));
  for (const repository of [shop, other]) git(repository, ['init'], ['add', '.'], ['commit', '-m', 'One']);
  git(shop, ['worktree', 'add', second]);
  const docs = path.join(shop, 'docs');
  expect([second, other, shop, base].map((cwd) => rootForAgent(docs, cwd))).toEqual([
    path.join(second, 'docs'),
    ...Array(3).fill(docs),
  ]);
});
