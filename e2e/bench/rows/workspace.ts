import { mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runCli } from '../../support/cli';
import { alternate, median, withinRatio } from '../figures';
import { openPlan, writeWorkspace, type WorkspaceSize } from '../plans';
import type { Archive, Row, Setting } from '../setting';
import { openApp, type Window } from '../window';
import { markdownItOn, timeOf } from './commands';
import { idleLines, launchTime } from './resting';

/** The first has the measures of a public workspace of 2,161 files and 15 MB. The others are heavier in plans. */
const WORKSPACES = [
  { name: 'a third of them plans of 4 KB', share: 1 / 3, bytes: 8_600, planBytes: 4_000, target: 4 },
  { name: '40% of them plans of 7 KB', share: 0.4, bytes: 7_000, target: 4 },
  { name: 'all dense plans of 7 KB', share: 1, bytes: 7_000, isDense: true, target: null },
];
/** The garbage of listing so many files is collected in the minute after it. */
const SETTLING_MS = 90_000;

function workspace({ scratch, today }: Setting, size: Omit<WorkspaceSize, 'today'>): Archive {
  const [folder, home] = [mkdtempSync(join(scratch, 'workspace-')), mkdtempSync(join(scratch, 'home-'))];
  return { count: size.files, folder, home, file: writeWorkspace(folder, { ...size, today }) };
}

/** The whole of a first `plandeck plans`, on files as long as those of a real workspace. */
export const index: Row = async (setting) => {
  const lines = [];
  const files = setting.scaled(2_000);
  for (const { name, share, target, ...sizes } of WORKSPACES) {
    const { folder, home } = workspace(setting, { files, plans: Math.round(files * share), ...sizes });
    // With no data folder named, each run gets an empty one.
    const samples = await alternate(
      setting.scaled(3),
      timeOf(['plans', folder], {}),
      markdownItOn(folder, home),
    );
    const [ours, baseline] = samples.map(median);
    const what = `A first index, ${files.toLocaleString('en')} files, ${name}`;
    lines.push(withinRatio(target, { what, ours, baseline, against: 'markdown-it on all' }));
  }
  return lines;
};

/** The same daily series, alone and among 20,000 files. */
export const large: Row = async (setting) => {
  const [crowded, alone] = [20_000, 365].map((files) =>
    workspace(setting, { files, plans: 365, bytes: 1_000 }),
  );
  for (const { folder, home } of [crowded, alone]) await runCli(['plans', folder], { home });
  const samples = await alternate(
    1 + setting.scaled(9),
    () => launchTime(openApp(crowded)),
    () => launchTime(openApp(alone)),
  );
  const [ours, baseline] = samples.map((times) => median(times.slice(1)));
  return [
    withinRatio(1.1, { what: 'Launch to a usable plan', ours, baseline, against: 'the 365 plans alone' }),
    ...(await idleLines(setting, crowded, SETTLING_MS)),
  ].map((line) => ({ ...line, what: `${line.what}, 20,000 files` }));
};

async function cpuMsOf(window: Window): Promise<number> {
  return (await window.metrics()).reduce((sum, { cpu }) => sum + (cpu.cumulativeCPUUsage ?? 0) * 1000, 0);
}

/** The CPU of all the app's processes over the next two seconds, in which all that a save sets off is done. */
async function cpuMsAfter(window: Window, work = () => {}): Promise<number> {
  const before = await cpuMsOf(window);
  work();
  await sleep(2_000);
  return (await cpuMsOf(window)) - before;
}

/** What the agent's save of today's plan costs, with the same 150 daily plans among few notes and among many. */
export const saveCost: Row = async (setting) => {
  const costs = [];
  for (const files of [20_000, 200]) {
    const archive = workspace(setting, { files, plans: 150, bytes: 1_000 });
    await runCli(['plans', archive.folder], { home: archive.home });
    const cost = openApp(archive).use(async (window) => {
      await window.indexed();
      // The watcher's first scan must have ended.
      while ((await cpuMsAfter(window)) > 100);
      const samples = [];
      for (let revision = 1; revision <= 1 + setting.scaled(20); revision++) {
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
  return [withinRatio(2, { what: 'CPU of a save, 20,000 files', ours, baseline, against: '200 files' })];
};
