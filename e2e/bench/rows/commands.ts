import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLAN_CONFIG } from '../../../main/lint/defaults';
import { type CliOptions, ROOT, runCli } from '../../support/cli';
import { alternate, median, timed, withinMargin, withinRatio } from '../figures';
import { ordinaryPlan } from '../plans';
import type { Row } from '../setting';

const PARSE_ALL = `
  const { readdirSync, readFileSync } = require('node:fs');
  const parser = require('markdown-it')();
  const names = readdirSync(process.argv[1], { recursive: true }).filter((name) => name.endsWith('.md'));
  for (const name of names) parser.parse(readFileSync(process.argv[1] + '/' + name, 'utf8'), {});
`;

const node = { command: [process.execPath], cwd: ROOT };

/** A sampler of a whole process's time. Exit code 1 means findings, which a linter is expected to have. */
export const timeOf =
  (args: string[], options: CliOptions, highestCode = 0) =>
  () =>
    timed(async () => {
      const { code, stderr } = await runCli(args, options);
      if (code === null || code > highestCode) throw new Error(`${args.join(' ')} failed: ${stderr}`);
    });

export const markdownItOn = (folder: string, home: string) =>
  timeOf(['--eval', PARSE_ALL, folder], { ...node, home });

export const audit: Row = (setting) =>
  setting.atEachSize(async ({ count, folder, home }) => {
    const samples = await alternate(
      setting.scaled(7),
      timeOf(['audit', folder], { home }),
      markdownItOn(folder, home),
    );
    const [ours, baseline] = samples.map(median);
    const comparison = {
      what: '`plandeck audit`, second run',
      ours,
      baseline,
      against: 'markdown-it on all',
    };
    return [withinRatio(count === 3650 ? 0.3 : null, comparison)];
  });

export const parse: Row = async ({ scratch, today, scaled }) => {
  const [file, home] = [join(scratch, 'ordinary.md'), join(scratch, 'home')];
  writeFileSync(file, ordinaryPlan(today));
  const samples = await alternate(
    scaled(21),
    timeOf(['parse', file, '--json'], { home }),
    timeOf(['--eval', '0'], { ...node, home }),
  );
  const [ours, baseline] = samples.map(median);
  return [
    withinMargin(100, {
      what: '`plandeck parse` of an ordinary plan',
      ours,
      baseline,
      against: '`node -e 0`',
    }),
  ];
};

export const lint: Row = async (setting) => {
  const { folder: cwd, home } = await setting.archive(365);
  const config = join(setting.scratch, 'same-rules.markdownlint-cli2.jsonc');
  const customRules = [join(ROOT, 'dist/main/markdownlint-rules.js')];
  writeFileSync(config, JSON.stringify({ config: PLAN_CONFIG, customRules }));
  const command = [process.execPath, join(ROOT, 'node_modules/markdownlint-cli2/markdownlint-cli2-bin.mjs')];
  const samples = await alternate(
    setting.scaled(5),
    timeOf(['lint', '*.md'], { cwd, home }, 1),
    timeOf(['--config', config, '*.md'], { cwd, home, command }, 1),
  );
  const [ours, baseline] = samples.map(median);
  return [
    withinRatio(1.2, { what: '`plandeck lint` of 365 plans', ours, baseline, against: 'markdownlint-cli2' }),
  ];
};
