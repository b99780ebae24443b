import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../support/cli';
import { alternate, counted, median, timed, withinMargin } from '../figures';
import { writeWorkspace } from '../plans';
import type { Row } from '../setting';

export const hooks: Row = async (setting) => {
  const { folder, home, file } = await setting.archive();
  const cli = (args: string[], input?: string) => runCli(args, { cwd: folder, home, input });
  const original = readFileSync(file);
  const { id } = JSON.parse((await cli(['parse', file, '--json'])).stdout).tasks.find(({ done }) => !done);

  function hook(event: object, speaks: boolean) {
    const input = JSON.stringify({ session_id: 'bench', cwd: folder, ...event });
    return timed(async () => {
      const { stdout, stderr } = await cli(['hook'], input);
      if (Boolean(stdout) !== speaks) throw new Error(`The hook said "${stdout}${stderr}".`);
    });
  }
  const prompt = { hook_event_name: 'UserPromptSubmit' };
  const write = { hook_event_name: 'PostToolUse', tool_input: { file_path: file } };
  const cases = {
    'before a prompt, with a click to tell': () => cli(['done', file, id]).then(() => hook(prompt, true)),
    'before a prompt, with nothing to tell': () => hook(prompt, false),
    'after a write that dropped a click': () => (writeFileSync(file, original), hook(write, true)),
  };
  const node = () => timed(() => runCli(['--eval', '0'], { command: [process.execPath], home }));
  const [baseline, ...times] = (await alternate(setting.scaled(11), node, ...Object.values(cases))).map(
    median,
  );
  // The other rows find the plan as it was, with no click missing from it.
  await cli(['undone', file, id]);
  return Object.keys(cases).map((name, at) =>
    withinMargin(100, { what: `A hook ${name}`, ours: times[at], baseline, against: '`node -e 0`' }),
  );
};

/** What every tool call pays, through the launcher. The user has just clicked, here and in another folder. */
export const quietHook: Row = async ({ scratch, today, scaled }) => {
  const [folder, other, home] = ['workspace-', 'other-', 'home-'].map((name) =>
    mkdtempSync(join(scratch, name)),
  );
  for (const [root, files] of [
    [folder, scaled(20_000)],
    [other, 1],
  ] as const) {
    const file = writeWorkspace(root, { files, plans: Math.min(files, 365), bytes: 200, today });
    const { id } = JSON.parse((await runCli(['parse', file, '--json'], { home })).stdout).tasks.find(
      ({ done }) => !done,
    );
    await runCli(['done', file, id], { home });
  }
  await runCli(['setup', 'claude', '--write'], { cwd: folder, home });

  const command = [process.execPath, join(folder, '.plandeck/run.cjs')];
  const input = JSON.stringify({
    hook_event_name: 'PostToolUse',
    session_id: 'bench',
    cwd: folder,
    tool_name: 'Bash',
    tool_input: { command: 'ls' },
  });
  const hook = () => runCli(['hook'], { command, cwd: folder, home, input });
  if (!(await hook()).stdout.includes('Ticked')) throw new Error('The hook did not tell of the click.');
  const silent = () =>
    timed(async () => {
      const { stdout, stderr } = await hook();
      if (stdout || stderr) throw new Error(`The hook said "${stdout}${stderr}".`);
    });
  const node = () => timed(() => runCli(['--eval', '0'], { command: [process.execPath], home }));
  const [baseline, ours] = (await alternate(scaled(21), node, silent)).map(median);
  const what = `A hook after a tool call, with no news, ${counted(scaled(20_000))} files`;
  return [withinMargin(50, { what, ours, baseline, against: '`node -e 0`' })];
};
