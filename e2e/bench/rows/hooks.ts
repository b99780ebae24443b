import { readFileSync, writeFileSync } from 'node:fs';
import { runCli } from '../../support/cli';
import { alternate, median, timed, withinMargin } from '../figures';
import type { Row } from '../setting';

export const hooks: Row = (setting) =>
  setting.atEachSize(async ({ folder, home, file }) => {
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
    const [baseline, ...times] = (await alternate(setting.scaled(21), node, ...Object.values(cases))).map(
      median,
    );
    // The other rows find the plan as it was, with no click missing from it.
    await cli(['undone', file, id]);
    return Object.keys(cases).map((name, at) =>
      withinMargin(100, { what: `A hook ${name}`, ours: times[at], baseline, against: '`node -e 0`' }),
    );
  });
