import { rmSync } from 'node:fs';
import os from 'node:os';
import { Command, Option } from 'commander';
import { messageOf } from '../../shared/errors';
import { makeTempFolder } from '../support/files';
import { audit, lint, parse } from './rows/commands';
import { folders } from './rows/folders';
import { hooks, quietHook } from './rows/hooks';
import { read, reparse, scale } from './rows/parsing';
import { firstIndex, idle, launch, memory } from './rows/resting';
import { click, save, search } from './rows/working';
import { index, large, saveCost } from './rows/workspace';
import { type Line, type Row, Setting } from './setting';
import { openEmpty } from './window';

const ROWS: Record<string, Row> = {
  ...{ launch, 'first-index': firstIndex, memory, save, reparse, read, click },
  ...{
    search,
    audit,
    parse,
    hooks,
    'quiet-hook': quietHook,
    lint,
    scale,
    idle,
    index,
    large,
    'save-cost': saveCost,
    folders,
  },
};

const { only, quick } = new Command('npm run bench --')
  .description('Measures Plandeck beside its baselines, and prints a Markdown table.')
  .addOption(new Option('--only <rows...>', 'measure only these').choices(Object.keys(ROWS)))
  .option('--quick', 'a quarter of the samples, at 365 plans only')
  .parse()
  .opts();

const printCells = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

function printLine({ what, ours, baseline, result, target, met }: Line): void {
  printCells([what, ours, baseline, result, target, met === null ? '' : met ? 'yes' : '**no**']);
}

const setting = new Setting(makeTempFolder(), Boolean(quick));
const electron = await openEmpty(setting.scratch).use((window) => window.version());
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GB`;
const load = `load average ${os.loadavg()[0].toFixed(1)} at the start`;
console.log(
  `${machine}, ${os.type()}, Node ${process.version}, Electron ${electron}; ${load}${quick ? '; quick mode' : ''}.\n`,
);
printCells(['What', 'Plandeck', 'Baseline', 'Result', 'Target', 'Met']);
printCells(Array(6).fill('---'));

for (const name of only ?? Object.keys(ROWS)) {
  try {
    (await ROWS[name](setting)).forEach(printLine);
  } catch (error) {
    console.error(`The row "${name}" could not be measured: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
rmSync(setting.scratch, { recursive: true, force: true });
