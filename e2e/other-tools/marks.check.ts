import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { makeTempFolder } from '../support/files';

const PACKAGES = ['@fission-ai/openspec@1.13.2', 'backlog.md@1.52.0', 'mldoc@1.6.0'];
const CLI = path.resolve(import.meta.dirname, '../../dist/main/cli.js');
const STATES = ['doing', 'cancelled', 'deferred', 'done', 'open'];

let home;
let env;

test.beforeAll(() => {
  test.setTimeout(600_000);
  home = makeTempFolder({ 'package.json': '{}' });
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', ...PACKAGES], { cwd: home });
  env = {
    ...process.env,
    HOME: home,
    PLANDECK_HOME: home,
    OPENSPEC_TELEMETRY: '0',
    DO_NOT_TRACK: '1',
    CI: '1',
  };
});

test.afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

/** A project of its own, and ways to run a tool and Plandeck in it. */
function project(name, files = {}) {
  const cwd = path.join(home, name);
  for (const [file, text] of Object.entries({ 'README.md': '', ...files })) {
    fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    fs.writeFileSync(path.join(cwd, file), text);
  }
  const options = { cwd, env, encoding: 'utf8' } as const;
  const plandeck = (...args) => spawnSync(process.execPath, [CLI, ...args], options);
  return {
    cwd,
    plandeck,
    tool: (bin, ...args) => execFileSync(path.join(home, 'node_modules/.bin', bin), args, options),
    idOf: (file, index) => JSON.parse(plandeck('parse', file, '--json').stdout).tasks[index].id,
  };
}

test('OpenSpec counts as unfinished just what Plandeck shows as open', () => {
  const file = 'openspec/changes/loans/tasks.md';
  const { plandeck, tool, idOf } = project('openspec', {
    [file]: '## 1. Loans\n\n- [ ] 1.1 Add the table\n- [d] 1.2 Write the report\n',
    'openspec/changes/loans/proposal.md': '## Why\n\nSeeds go missing.\n',
  });
  const id = idOf(file, 1);
  plandeck('note', file, id, 'Keep it short');
  plandeck('lint', '--fix', file);
  for (const state of STATES) {
    const isWritten = plandeck('set', file, id, state).status === 0;
    expect(isWritten).toBe(state === 'done' || state === 'open');
    expect(JSON.parse(tool('openspec', 'list', '--json')).changes).toMatchObject([
      { totalTasks: 2, completedTasks: state === 'done' ? 1 : 0 },
    ]);
  }
});

test('Backlog.md keeps its numbers, and sees each tick', () => {
  const { cwd, plandeck, tool, idOf } = project('backlog');
  execFileSync('git', ['init', '--quiet'], { cwd });
  tool('backlog', 'init', 'Yard', '--defaults', '--integration-mode', 'none');
  tool('backlog', 'config', 'set', 'remoteOperations', 'false');
  tool(
    'backlog',
    'task',
    'create',
    'Mend the gate',
    '--ac',
    'It shuts',
    '--ac',
    'It latches',
    '--ac',
    'It is quiet',
  );
  const file = `backlog/tasks/${fs.readdirSync(path.join(cwd, 'backlog/tasks'))[0]}`;
  const criteria = () => tool('backlog', 'task', '1', '--plain').match(/^- \[.\] #\d.*/gm);
  const id = idOf(file, 0);
  plandeck('note', file, id, 'Even in wind');
  for (const state of STATES) {
    expect(plandeck('set', file, id, state).status === 0).toBe(state === 'done' || state === 'open');
    const box = state === 'done' ? 'x' : ' ';
    expect(criteria()).toEqual([`- [${box}] #1 It shuts`, '- [ ] #2 It latches', '- [ ] #3 It is quiet']);
  }
  tool('backlog', 'task', 'edit', '1', '--check-ac', '2');
  expect(criteria()).toEqual(['- [ ] #1 It shuts', '- [x] #2 It latches', '- [ ] #3 It is quiet']);
});

test("Logseq's parser reads each keyword, and a repeater's next date", () => {
  const file = 'journals/2026_04_29.md';
  const { cwd, plandeck, idOf } = project('logseq', {
    [file]: '- ## TODO Paint the gate\n- TODO Water the ferns\n  SCHEDULED: <2026-04-29 Wed .+1d>\n',
  });
  const { Mldoc } = createRequire(path.join(home, 'package.json'))('mldoc');
  const config = {
    toc: false,
    heading_number: false,
    keep_line_break: true,
    format: 'Markdown',
    heading_to_list: false,
  };
  const parsed = () => Mldoc.parseJson(fs.readFileSync(path.join(cwd, file), 'utf8'), JSON.stringify(config));
  const markers = () => JSON.parse(parsed()).flatMap(([[, block]]) => block?.marker ?? []);
  const written = { doing: 'DOING', cancelled: 'CANCELED', deferred: 'WAITING', done: 'DONE', open: 'TODO' };
  for (const state of STATES) {
    plandeck('set', file, idOf(file, 0), state);
    expect(markers()).toEqual([written[state], 'TODO']);
  }
  plandeck('note', file, idOf(file, 1), 'Rain water');
  plandeck('done', file, idOf(file, 1), '--at', '2026-04-29T11:14');
  expect(markers()).toEqual(['TODO', 'TODO']);
  expect(parsed()).toContain(
    '"Scheduled",{"date":{"year":2026,"month":4,"day":30},"wday":"Thu","repetition"',
  );
});
