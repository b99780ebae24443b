import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../support/cli';
import { alternate, median, withinRatio } from '../figures';
import { writeWorkspace } from '../plans';
import type { Archive, Row, Setting } from '../setting';
import { openApp } from '../window';
import { markdownItOn, timeOf } from './commands';
import { idleLines, launchTime } from './resting';

const REAL_SIZE = 7_000;
/** A real workspace's share of plans, and the worst case. */
const WORKSPACES = [
  { share: 0.4, isDense: false, target: 4 },
  { share: 1, isDense: true, target: null },
];
/** The garbage of listing so many files is collected in the minute after it. */
const SETTLING_MS = 90_000;

function workspace(
  { scratch, today }: Setting,
  files: number,
  plans: number,
  bytes: number,
  isDense = false,
): Archive {
  const [folder, home] = [mkdtempSync(join(scratch, 'workspace-')), mkdtempSync(join(scratch, 'home-'))];
  return {
    count: files,
    folder,
    home,
    file: writeWorkspace(folder, { files, plans, bytes, isDense, today }),
  };
}

/** The whole of a first `plandeck plans`, on files as long as those of a real workspace. */
export const index: Row = async (setting) => {
  const lines = [];
  const files = setting.scaled(2_000);
  for (const { share, isDense, target } of WORKSPACES) {
    const { folder, home } = workspace(setting, files, files * share, REAL_SIZE, isDense);
    // With no data folder named, each run gets an empty one.
    const samples = await alternate(
      setting.scaled(3),
      timeOf(['plans', folder], {}),
      markdownItOn(folder, home),
    );
    const [ours, baseline] = samples.map(median);
    const what = `A first index, ${files.toLocaleString('en')} files of 7 KB, ${share * 100}% ${isDense ? 'dense ' : ''}plans`;
    lines.push(withinRatio(target, { what, ours, baseline, against: 'markdown-it on all' }));
  }
  return lines;
};

/** The same daily series, alone and among 20,000 files. */
export const large: Row = async (setting) => {
  const [crowded, alone] = [20_000, 365].map((files) => workspace(setting, files, 365, 1_000));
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
