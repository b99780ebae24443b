import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runCli } from '../../support/cli';
import { alone, amount, counted, withinRatio } from '../figures';
import { writeWorkspace } from '../plans';
import type { Archive, Row, Setting } from '../setting';
import { openApp, type Window } from '../window';
import { cpuSecondsOf, memoryOf } from './resting';

const FOLDERS = 10;
const FILES = 2_000;
const IDLE_MS = 10_000;
const against = 'one of the folders';

/** Indexed folders, and a data folder that follows them all. */
async function follow({ scratch, today, scaled }: Setting, count: number): Promise<Archive[]> {
  const home = mkdtempSync(join(scratch, 'home-'));
  const all = Array.from({ length: count }, () => {
    const folder = mkdtempSync(join(scratch, 'followed-'));
    const file = writeWorkspace(folder, { files: scaled(FILES), plans: 60, bytes: 1_000, today });
    return { folder, home, file };
  });
  writeFileSync(
    join(home, 'settings.json'),
    JSON.stringify({ version: 1, folders: all.map(({ folder }) => folder) }),
  );
  const halves = [0, 1].map((half) => all.filter((_, at) => at % 2 === half).map(({ folder }) => folder));
  const runs = halves.filter((half) => half.length > 0).map((half) => runCli(['inbox', ...half], { home }));
  for (const { code, stderr } of await Promise.all(runs))
    if (code !== 0) throw new Error(`The folders could not be indexed: ${stderr}`);
  return all;
}

async function cpuPercentOver(window: Window, span: number): Promise<number> {
  const before = await cpuSecondsOf(window);
  await sleep(span);
  return (((await cpuSecondsOf(window)) - before) / (span / 1000)) * 100;
}

/** Measures once every folder has been read, and the watchers' first scans have ended. */
async function atRest(
  window: Window,
  { today, scaled }: Setting,
): Promise<{ percent: number; memory: number }> {
  while (!(await window.page('areFoldersRead', today))) await sleep(1_000);
  while ((await cpuPercentOver(window, 2_000)) > 3);
  return { percent: await cpuPercentOver(window, scaled(IDLE_MS)), memory: await memoryOf(window) };
}

/** From an agent's write to the frame in which its folder's count has risen. */
async function questionTime(window: Window, { folder, file }: Archive): Promise<number> {
  const shown = window.page('changed', `nav button[title=${JSON.stringify(folder)}]`);
  await sleep(400);
  const written = Date.now();
  appendFileSync(file, '\n## Decisions\n\n### Charter a second boat?\n\n- Option A: Yes\n- Option B: No\n');
  return Number(await shown) - written;
}

export const folders: Row = async (setting) => {
  const [many, [one]] = [await follow(setting, FOLDERS), await follow(setting, 1)];
  const { memory: baselineMemory } = await openApp(one).use((window) => atRest(window, setting));
  const lines = await openApp(many[0]).use(async (window) => {
    const { percent, memory } = await atRest(window, setting);
    const times = [];
    for (const archive of many) times.push(await questionTime(window, archive));
    const slowest = Math.max(...times);
    return [
      alone('A new question on screen, slowest folder', amount(slowest), '300 ms', slowest <= 300),
      alone('Idle CPU, of one core', `${percent.toFixed(2)}%`, 'under 0.5%', percent < 0.5),
      withinRatio(1.3, {
        what: 'Memory once idle',
        ours: memory,
        baseline: baselineMemory,
        against,
        unit: 'MB',
      }),
    ];
  });
  return lines.map((line) => ({
    ...line,
    what: `${line.what}, ${FOLDERS} folders of ${counted(setting.scaled(FILES))} files`,
  }));
};
