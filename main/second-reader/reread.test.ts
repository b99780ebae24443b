import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeFakeReader } from '../../e2e/support/fake-reader';
import { localDay } from '../../shared/days';
import { openApp, runCommand } from '../app/testing/app';
import { isRunning } from '../disk/processes';
import { eventually, tempFolder, workspace } from '../folder/testing/workspace';
import { readNewPlans } from './new-plans';
import { PRESETS, readerFor } from './readers';
import { Runs } from './runs';
import { saveChoice } from './settings';

// The parser's thread exists only in a build.
vi.mock('../parser/index', async () => ({
  createParser: (await import('../parser/inline')).createInlineParser,
}));

const PLAN =
  '# Plan\n\n- [ ] Feed the heron\n\n## Next steps\n- Email the landlord\n\n## Greenhouse\n\n- Tomatoes\n- Mint\n';
const [BY_SIGNS, READ] = [
  ['Feed the heron', 'Email the landlord'],
  ['Feed the heron', 'Tomatoes'],
];
const answerOf = (...lines) =>
  JSON.stringify({ items: lines.map((line) => ({ kind: 'task', line, endLine: line })) });

const fakeReader = (prints, ways = {}) => writeFakeReader(tempFolder(), prints, ways);

function planned(text = PLAN) {
  const [root, home] = [tempFolder({ 'plan.md': text }), tempFolder()];
  const file = join(root, 'plan.md');
  const run = (command, ...args) => runCommand(home, command, file, ...args);
  const tasks = async () => JSON.parse((await run('parse', '--json')).stdout).tasks.map(({ text }) => text);
  return { root, home, file, run, tasks };
}

describe('reread', () => {
  test('gives the numbered plan to the command, keeps its answer, explains it and forgets it', async () => {
    const { root, file, run, tasks } = planned();
    const reader = fakeReader(answerOf(10));
    const { stdout } = await run('reread', '--with', reader.command);
    expect(reader.asked().prompt).toContain('\n10\t- Tomatoes\n');
    expect(stdout.split('\n')).toEqual([
      expect.stringContaining('found 1 more item and made 1 item plain text.'),
      '  line 6: no longer a task: Email the landlord',
      '  line 10: now a task: Tomatoes',
    ]);
    expect([await tasks(), fs.readFileSync(file, 'utf8'), fs.readdirSync(root)]).toEqual([
      READ,
      PLAN,
      ['plan.md'],
    ]);
    expect((await run('explain', '10')).stdout).toContain('decided by a second reader, your command');
    await run('reread', '--forget');
    expect(await tasks()).toEqual(BY_SIGNS);
  });

  test('its items can be ticked by id, and it follows them to a later plan and a renamed folder', async () => {
    const { root, home, run } = planned();
    await run('reread', '--with', fakeReader(answerOf(10)).command);
    await run('done', JSON.parse((await run('parse', '--json')).stdout).tasks[1].id);
    const renamed = join(tempFolder(), 'renamed');
    fs.renameSync(root, renamed);
    fs.writeFileSync(join(renamed, 'tomorrow.md'), PLAN);
    const { call } = await openApp(home, renamed);
    const states = async (path) =>
      (await call('plan.read', { path })).plan.tasks.map(({ text, done }) => [text, done]);
    expect([await states('plan.md'), await states('tomorrow.md')]).toEqual([
      [
        [READ[0], false],
        [READ[1], true],
      ],
      [
        [READ[0], false],
        [READ[1], false],
      ],
    ]);
  });

  test('it stays with a plan that is renamed', async () => {
    const { root, home, file, folder } = await workspace({ 'plan.md': PLAN });
    await runCommand(home, 'reread', file, '--with', fakeReader(answerOf(10)).command);
    fs.renameSync(file, join(root, 'moved.md'));
    await folder.followMoves({
      gone: [{ path: 'plan.md', hash: 'a' }],
      added: [{ path: 'moved.md', hash: 'a' }],
    });
    expect((await runCommand(home, 'reread', join(root, 'moved.md'), '--forget')).stdout).toContain('Forgot');
  });

  test.each([
    [{ prints: 'I would rather not.' }, 'no JSON list of items'],
    [{ prints: answerOf(99) }, 'out of range'],
    [
      { prints: answerOf(11), exitCode: 3, complains: 'Not logged in' },
      'failed with exit code 3: Not logged in',
    ],
    [{ prints: 'x'.repeat(1_100_000) }, 'far more than an answer'],
  ])(
    'a bad answer is refused with its cause, and the earlier reading stays (%#)',
    async ({ prints, ...ways }, cause) => {
      const { run, tasks } = planned();
      await run('reread', '--with', fakeReader(answerOf(10)).command);
      await expect(run('reread', '--with', fakeReader(prints, ways).command)).rejects.toThrow(cause);
      expect(await tasks()).toEqual(READ);
    },
  );

  test('a late command is ended', async () => {
    const { run, tasks } = planned();
    const reader = fakeReader(answerOf(10), { waits: true });
    await expect(run('reread', '--with', reader.command, '--timeout', '0.2')).rejects.toThrow(
      'no answer within 0.2 s',
    );
    expect(await tasks()).toEqual(BY_SIGNS);
  });

  test('an answer for an older text holds for its words, not its line numbers', async () => {
    const { file, run, tasks } = planned();
    const reader = fakeReader(answerOf(10), { waits: true });
    const reading = run('reread', '--with', reader.command, '--json');
    await eventually(reader.asked).toBeTruthy();
    fs.writeFileSync(file, PLAN.replace('- Email', '- Call the glazier\n- Email'));
    reader.release();
    expect(JSON.parse((await reading).stdout).isStale).toBe(true);
    expect(await tasks()).toEqual(['Feed the heron', 'Call the glazier', 'Tomatoes']);
  });

  test('it is off until a reader is named, and --save keeps one that worked', async () => {
    const { run, tasks } = planned();
    await expect(run('reread', '--with', fakeReader('No.').command, '--save')).rejects.toThrow('no JSON');
    await expect(run('reread')).rejects.toThrow('No second reader is turned on');
    await run('reread', '--with', fakeReader(answerOf(10)).command, '--save');
    await run('reread', '--forget');
    await run('reread');
    expect(await tasks()).toEqual(READ);
  });

  test.each([...Object.keys(PRESETS), 'ollama:small:3b'])(
    '%s says where the text goes, and runs in an empty folder',
    async (choice) => {
      const { root, run, tasks } = planned(`${PLAN}\nSee @notes.txt\n`);
      const { command, destination, files = {} } = readerFor(choice);
      const reader = fakeReader(answerOf(10), { name: command.split(' ')[0] });
      vi.stubEnv('PATH', reader.folder + delimiter + process.env.PATH);
      onTestFinished(() => void vi.unstubAllEnvs());
      expect((await run('reread', '--with', choice)).stderr).toContain(destination);
      const { cwd, beside, prompt, args } = reader.asked();
      expect(args).toEqual(
        command
          .split(' ')
          .slice(1)
          .map((word) => word.replace('""', '')),
      );
      expect([cwd.startsWith(root), fs.existsSync(cwd), beside.length]).toEqual([
        false,
        false,
        Object.keys(files).length,
      ]);
      expect([prompt.includes('@'), await tasks()]).toEqual([false, READ]);
    },
  );
});

describe('in the window', () => {
  async function windowWith(reader) {
    const plan = planned();
    await saveChoice(plan.home, reader?.command ?? null, null);
    const { app, call } = await openApp(plan.home, plan.root);
    const runs = [];
    app.onEvent((name, run) => name === 'secondReader.run' && runs.push(run));
    return { ...plan, app, call, runs, start: () => call('secondReader.start', { path: 'plan.md' }) };
  }

  test('no request can name a command, and nothing runs while it is off', async () => {
    const { call, start } = await windowWith(null);
    await expect(start()).rejects.toThrow('is off');
    for (const choice of ['echo hello', 'ollama:small; echo hello', 'ollama:--help', 'constructor'])
      await expect(call('secondReader.choose', { choice, isAutomatic: false })).rejects.toThrow();
    expect(await call('secondReader.settings')).toMatchObject({ choice: null, isAutomatic: false });
  });

  const CANCELLED = ['running', 'cancelled'];
  test.each([
    ['Cancel', ({ call }) => call('secondReader.cancel', { path: 'plan.md' }), CANCELLED],
    [
      'turning it off',
      ({ call }) => call('secondReader.choose', { choice: null, isAutomatic: false }),
      CANCELLED,
    ],
    // A closed folder sends no more events.
    ['closing', ({ app }) => app.close(), ['running']],
  ])('%s ends the command, and keeps nothing', async (_, end, states) => {
    const reader = fakeReader(answerOf(10), { waits: true });
    const window = await windowWith(reader);
    await Promise.all([window.start(), window.start()]);
    await eventually(reader.asked).toBeTruthy();
    await end(window);
    expect(window.runs.map(({ state }) => state)).toEqual(states);
    await eventually(() => isRunning(reader.asked().pid)).toBe(false);
    expect(await window.tasks()).toEqual(BY_SIGNS);
  });

  test('an answer that another has overtaken is refused', async () => {
    const slow = fakeReader(answerOf(11), { waits: true });
    const { start, run, runs, tasks } = await windowWith(slow);
    await start();
    await eventually(slow.asked).toBeTruthy();
    await run('reread', '--with', fakeReader(answerOf(10)).command);
    slow.release();
    await eventually(() => runs.at(-1).message).toContain('came too late');
    expect(await tasks()).toEqual(READ);
  });
});

test('by itself it reads each new plan once, and no old plan or note', async () => {
  const today = `${localDay()}.md`;
  const { root, home, folder } = await workspace({ '2020-01-06.md': PLAN, [today]: PLAN }, { watch: true });
  await saveChoice(home, fakeReader(answerOf(10)).command, localDay());
  const read = [];
  const runs = new Runs(folder, home, ({ state, path }) => state === 'done' && read.push(path));
  onTestFinished(readNewPlans(folder, home, runs, 10));
  await folder.list();
  await eventually(() => read).toEqual([today]);
  await runs.forget(today);

  const seen = new Set();
  folder.onChange((change) => seen.add(change.path));
  const passed = {
    '2020-01-06.md': PLAN,
    [today]: PLAN,
    'README.md': '# About\n\nThis folder holds plans.\nOne a day.\n',
  };
  for (const [name, text] of Object.entries(passed)) {
    await folder.read(name).catch(() => {});
    fs.writeFileSync(join(root, name), `${text}- Basil\n`);
    await eventually(() => seen.has(name)).toBe(true);
  }
  fs.writeFileSync(join(root, '2099-01-05.md'), PLAN);
  await eventually(() => read).toEqual([today, '2099-01-05.md']);
});
