import { mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type CliOptions, ROOT, runCli } from '../../support/cli';
import { alternate, counted, median, timed, withinRatio } from '../figures';
import { openPlan, writeWorkspace, type WorkspaceSize } from '../plans';
import type { Archive, Row, Setting } from '../setting';
import { openApp, type Window } from '../window';
import { cpuSecondsOf } from './resting';

const PARSE_ALL = `
  const { readdirSync, readFileSync } = require('node:fs');
  const parser = require('markdown-it')();
  const names = readdirSync(process.argv[1], { recursive: true }).filter((name) => name.endsWith('.md'));
  for (const name of names) parser.parse(readFileSync(process.argv[1] + '/' + name, 'utf8'), {});
`;

/** A sampler of a whole process's time. */
const timeOf = (args: string[], options: CliOptions) => () =>
  timed(async () => {
    const { code, stderr } = await runCli(args, options);
    if (code !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  });

function workspace({ scratch, today }: Setting, size: Omit<WorkspaceSize, 'today'>): Archive {
  const [folder, home] = [mkdtempSync(join(scratch, 'workspace-')), mkdtempSync(join(scratch, 'home-'))];
  return { folder, home, file: writeWorkspace(folder, { ...size, today }) };
}

/** The whole of a first `plandeck plans`. The folder has the measures of a public workspace of 2,161 files and 15 MB. */
export const firstIndex: Row = async (setting) => {
  const files = setting.scaled(2_000);
  const size = { files, plans: Math.round(files / 3), bytes: 8_600, planBytes: 4_000 };
  const { folder, home } = workspace(setting, size);
  // With no data folder named, each run gets an empty one.
  const samples = await alternate(
    setting.scaled(3),
    timeOf(['plans', folder], {}),
    timeOf(['--eval', PARSE_ALL, folder], { command: [process.execPath], cwd: ROOT, home }),
  );
  const [ours, baseline] = samples.map(median);
  const what = `A first index, ${counted(files)} files`;
  return [withinRatio(4, { what, ours, baseline, against: 'markdown-it on all' })];
};

/** The CPU of all the app's processes over the next 2.5 seconds, in which all that a save sets off is done. */
async function cpuMsAfter(window: Window, work = () => {}): Promise<number> {
  const before = await cpuSecondsOf(window);
  work();
  await sleep(2_500);
  return ((await cpuSecondsOf(window)) - before) * 1000;
}

/** What the agent's save of today's plan costs, with the same 150 daily plans among few notes and among many. */
export const saveCost: Row = async (setting) => {
  const costs = [];
  const many = setting.scaled(20_000);
  for (const files of [many, 200]) {
    const archive = workspace(setting, { files, plans: 150, bytes: 1_000 });
    await runCli(['plans', archive.folder], { home: archive.home });
    const cost = openApp(archive).use(async (window) => {
      await window.indexed();
      // The watcher's first scan must have ended.
      while ((await cpuMsAfter(window)) > 100);
      const samples = [];
      for (let revision = 1; revision <= 1 + setting.scaled(5); revision++) {
        const save = () => {
          writeFileSync(`${archive.file}.tmp`, openPlan(setting.today, revision));
          renameSync(`${archive.file}.tmp`, archive.file);
        };
        samples.push(await cpuMsAfter(window, save));
      }
      // The first save compiles code, and surveys the folder's paths once.
      return median(samples.slice(1));
    });
    costs.push(await cost);
  }
  const [ours, baseline] = costs;
  return [
    withinRatio(2, { what: `CPU of a save, ${counted(many)} files`, ours, baseline, against: '200 files' }),
  ];
};
