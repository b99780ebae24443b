import { rmSync } from 'node:fs';
import os from 'node:os';
import { Command, Option } from 'commander';
import { format } from 'prettier';
import { messageOf } from '../../shared/errors';
import { makeTempFolder } from '../support/files';
import { folders } from './rows/folders';
import { hooks, quietHook } from './rows/hooks';
import { longPlans } from './rows/long-plans';
import { idle, launch } from './rows/resting';
import { click, save, search } from './rows/working';
import { firstIndex, saveCost } from './rows/workspace';
import { type Line, type Row, Setting } from './setting';
import { openEmpty } from './window';

const ROWS: Record<string, Row> = {
  launch,
  idle,
  save,
  click,
  search,
  hooks,
  'quiet-hook': quietHook,
  'first-index': firstIndex,
  'long-plans': longPlans,
  'save-cost': saveCost,
  folders,
};

const { only, quick } = new Command('npm run bench --')
  .description('Measures Plandeck beside its baselines, and prints a Markdown table.')
  .addOption(new Option('--only <rows...>', 'measure only these').choices(Object.keys(ROWS)))
  .option('--quick', 'a quarter of the samples, waits and files')
  .parse()
  .opts();

const HEADINGS = ['What', 'Plandeck', 'Baseline', 'Result', 'Target', 'Met'];

function cellsOf({ what, ours, baseline, result, target, met }: Line): string[] {
  return [what, ours, baseline, result, target, met === null ? '' : met ? 'yes' : '**no**'];
}

const setting = new Setting(makeTempFolder(), Boolean(quick));
const electron = await openEmpty(setting.scratch).use((window) => window.version());
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GB`;
const load = `load average ${os.loadavg()[0].toFixed(1)} at the start`;
const table = [HEADINGS, HEADINGS.map(() => '---')];

for (const name of only ?? Object.keys(ROWS)) {
  try {
    const lines = (await ROWS[name](setting)).map(cellsOf);
    table.push(...lines);
    // Progress goes to the standard error, so that the output is only what docs/performance.md takes.
    for (const cells of lines) console.error(`${Math.round(process.uptime())} s: ${cells.join('  ')}`);
  } catch (error) {
    console.error(`The row "${name}" could not be measured: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
rmSync(setting.scratch, { recursive: true, force: true });

const conditions = `${machine}, ${os.type()}, Node ${process.version}, Electron ${electron}; ${load}${quick ? '; quick mode' : ''}.`;
const rows = table.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
console.log(await format(`${conditions}\n\n${rows}`, { parser: 'markdown' }));
