import { existsSync, readFileSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProcessMetric } from 'electron';
import { alone, alternate, amount, median, withinRatio } from '../figures';
import type { Archive, Line, Row, Setting } from '../setting';
import { openApp, openEmpty, type Window } from '../window';

const against = 'an empty window';

export const launchTime = (window: Window) => window.use(async () => (await window.usable) - window.started);

export const launch: Row = (setting) =>
  setting.atEachSize(async (archive) => {
    // The first launches fill the caches of compiled code, and are not counted.
    await openApp(archive).use(() => sleep(4_000));
    const [ours, baseline] = (
      await alternate(
        1 + setting.scaled(9),
        () => launchTime(openApp(archive)),
        () => launchTime(openEmpty(setting.scratch)),
      )
    ).map((samples) => median(samples.slice(1)));
    return [withinRatio(1.3, { what: 'Launch to a usable plan', ours, baseline, against })];
  });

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

export const memory: Row = (setting) =>
  setting.atEachSize(async (archive) => {
    const onceIdle = async (window: Window) => {
      await sleep(setting.scaled(30_000));
      return memoryOf(window);
    };
    const baseline = await openEmpty(setting.scratch).use(onceIdle);
    const ours = await openApp(archive).use((window) => window.indexed().then(() => onceIdle(window)));
    return [withinRatio(1.4, { what: 'Memory once idle', ours, baseline, against, unit: 'MB' })];
  });

/** A folder that the app has never seen: the plan must not wait for the index. */
export const firstIndex: Row = (setting) =>
  setting.atEachSize(async (indexed) => {
    const archive: Archive = { ...indexed, home: `${indexed.home}-new` };
    const lines = await openApp(archive).use(async (window) => {
      await window.indexed();
      return [
        alone('First launch, to a usable plan', amount((await window.usable) - window.started)),
        alone('First launch, to a full index', amount((Date.now() - window.started) / 1000, 's')),
      ];
    });
    rmSync(archive.home, { recursive: true });
    return lines;
  });

export const idle: Row = async (setting) => idleLines(setting, await setting.archive(setting.sizes.at(-1)));

export function idleLines(setting: Setting, archive: Archive, settling = 30_000): Promise<Line[]> {
  const span = setting.scaled(60_000);
  return openApp(archive).use(async (window) => {
    await window.indexed();
    await sleep(setting.scaled(settling));
    const before = await cpuSecondsOf(window);
    if (!(before > 0)) throw new Error('This Electron does not report CPU time.');
    const redraws = await window.page('redraws', span);
    const percent = (((await cpuSecondsOf(window)) - before) / (span / 1000)) * 100;
    return [
      alone(`Redraws in ${span / 1000} idle seconds`, String(redraws), 'none', redraws === 0),
      alone('CPU in that time, of one core', `${percent.toFixed(2)}%`, 'under 0.5%', percent < 0.5),
    ];
  });
}
