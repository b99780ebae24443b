import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProcessMetric } from 'electron';
import { alone, alternate, median, withinRatio } from '../figures';
import type { Row } from '../setting';
import { openApp, openEmpty, type Window } from '../window';

const against = 'an empty window';

const SETTLING_MS = 30_000;
const IDLE_MS = 15_000;

const launchTime = (window: Window) => window.use(async () => (await window.usable) - window.started);

export const launch: Row = async (setting) => {
  const archive = await setting.archive();
  const pictures = join(archive.home, 'pictures');
  const toLive: number[] = [];
  async function withPicture(): Promise<number> {
    if (!existsSync(pictures)) throw new Error('The last launch left no picture.');
    const window = openApp(archive);
    const time = await launchTime(window);
    toLive.push((await window.live) - window.started);
    return time;
  }
  function withoutPicture(): Promise<number> {
    rmSync(pictures, { recursive: true });
    return launchTime(openApp(archive));
  }
  // This launch fills the caches of compiled code, and leaves a picture.
  await openApp(archive).use(() => sleep(4_000));
  const empty = () => launchTime(openEmpty(setting.scratch));
  const samples = await alternate(setting.scaled(7), withPicture, empty, withoutPicture);
  const [ours, baseline, unaided] = samples.map(median);
  return [
    withinRatio(1.3, { what: 'Launch, until a click is taken', ours, baseline, against }),
    withinRatio(null, { what: 'Launch, until the plan is live', ours: median(toLive), baseline, against }),
    withinRatio(null, { what: 'Launch with no picture', ours: unaided, baseline, against }),
  ];
};

/** On Linux, the proportional set size, which counts a shared page once. Elsewhere, the working set. */
function megabytesOf({ pid, memory }: ProcessMetric): number {
  const file = `/proc/${pid}/smaps_rollup`;
  const proportional = existsSync(file) && /^Pss: +(\d+)/m.exec(readFileSync(file, 'utf8'))?.[1];
  return Number(proportional || memory.workingSetSize) / 1024;
}

async function sumOver(window: Window, figure: (process: ProcessMetric) => number): Promise<number> {
  return (await window.metrics()).reduce((sum, process) => sum + figure(process), 0);
}

export const memoryOf = (window: Window) => sumOver(window, megabytesOf);
export const cpuSecondsOf = (window: Window) => sumOver(window, ({ cpu }) => cpu.cumulativeCPUUsage);

export const idle: Row = async (setting) => {
  const [settling, span] = [SETTLING_MS, IDLE_MS].map(setting.scaled);
  const settledMemory = (window: Window) => sleep(settling).then(() => memoryOf(window));
  const baseline = await openEmpty(setting.scratch).use(settledMemory);
  return openApp(await setting.archive()).use(async (window) => {
    await window.indexed();
    const ours = await settledMemory(window);
    const before = await cpuSecondsOf(window);
    if (!(before > 0)) throw new Error('This Electron does not report CPU time.');
    const redraws = await window.page('redraws', span);
    const percent = (((await cpuSecondsOf(window)) - before) / (span / 1000)) * 100;
    return [
      withinRatio(1.4, { what: 'Memory once idle', ours, baseline, against, unit: 'MB' }),
      alone(`Redraws in ${span / 1000} idle seconds`, String(redraws), 'none', redraws === 0),
      alone('CPU in that time, of one core', `${percent.toFixed(2)}%`, 'under 0.5%', percent < 0.5),
    ];
  });
};
