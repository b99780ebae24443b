import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { liveFolder } from '../agent/testing/live-folder';
import { settleLines } from './settle';

const PLAN = `# Plan

- [ ] Feed the heron

## Cherries

Should we net the cherries this week?

## Drafts

**To:** ines@example.com

Hi Ines,

The stakes came today.

The rest follows on Monday.

(She still owes us for March.)
`;

async function written() {
  const space = await liveFolder(PLAN);
  vi.stubEnv('PLANDECK_HOME', space.home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const afterWrite = (fields?) =>
    space.send('PostToolUse', { tool_name: 'Write', tool_input: { file_path: space.file }, ...fields });
  const told = await afterWrite();
  const settle = (items) =>
    settleLines(space.folder, 'plan.md', { version: /version "(\w+)"/.exec(told)[1], items });
  return { ...space, afterWrite, told, settle };
}

test('the hook names a maybe and a doubtful bound once, and the tool settles them', async () => {
  const { afterWrite, told, settle, read, text } = await written();
  expect(told.split('\n').slice(2)).toEqual([
    '- line 7, "Should we net the cherries this week?": a decision?',
    expect.stringContaining('- line 19, "(She still owes us for March.)": part of the message on lines 13-'),
  ]);
  expect(await afterWrite()).toBe('');

  await settle([
    { kind: 'decision', line: 7 },
    { kind: 'draft', line: 13, endLine: 17 },
  ]);
  const { plan } = await read();
  expect([plan.tasks.length, plan.decisions.length, plan.maybe, text()]).toEqual([1, 1, [], PLAN]);
  expect(plan.drafts).toMatchObject([{ body: expect.stringMatching(/Monday.$/), doubts: [] }]);
  expect(await afterWrite({ session_id: 'another' })).toBe('');
});

test('the tool leaves the lines that it is not told of, and cannot make text of a box', async () => {
  const { settle, read } = await written();
  await settle([{ kind: 'text', line: 1, endLine: 7 }]);
  const { plan } = await read();
  expect([plan.tasks.length, plan.maybe, plan.drafts[0].doubts.length]).toEqual([1, [], 1]);
});

test('an answer for an older text is refused, with the lines as they are now', async () => {
  const { settle, read, file } = await written();
  fs.writeFileSync(file, PLAN.replace('# Plan\n', '# Plan\n\nRain.\n'));
  await expect(settle([{ kind: 'decision', line: 7 }])).rejects.toThrow(
    /has changed since[^]*line 9, "Should/,
  );
  expect((await read()).plan.decisions).toEqual([]);
});
