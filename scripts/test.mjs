// Every check runs, even after one has failed, and the last line sums them up.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { leftOutHere } from './lib/left-out.mjs';
import { run, runBeside } from './lib/run.mjs';
import { root } from './lib/root.mjs';
import { installDependencies } from './lib/setup.mjs';
import { installSystemPackages } from './lib/system-packages.mjs';
import { runWithWindows } from './lib/windows.mjs';

installDependencies();
installSystemPackages();

const reports = mkdtempSync(path.join(os.tmpdir(), 'plandeck-reports-'));
const report = path.join(reports, 'report.json');

const skippedSpecs = ({ suites = [], specs = [] }) => [
  ...specs.filter(({ tests }) => tests[0].status === 'skipped'),
  ...suites.flatMap(skippedSpecs),
];

const CHECKS = {
  ESLint: ['eslint', ['.', '--max-warnings=0']],
  Prettier: ['prettier', ['--check', '.']],
  Types: ['tsc', []],
  'Unused code': ['knip', ['--no-progress']],
  'Import cycles': ['depcruise', ['main', 'preload', 'renderer', 'shared']],
  'Generated docs': ['tsx', ['scripts/generate-docs.ts', '--check']],
};

const suites = [
  {
    name: 'Vitest',
    run: () => run('vitest', ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`]),
    count: (json) => [json.numPassedTests, json.numFailedTests, json.numPendingTests + json.numTodoTests],
    skips: ({ testResults }) =>
      testResults.flatMap(({ name, assertionResults }) =>
        assertionResults
          .filter(({ status }) => !['passed', 'failed'].includes(status))
          .map(({ title }) => ({ file: path.relative(root, name), title })),
      ),
  },
  {
    name: 'Playwright',
    run: () =>
      runWithWindows('playwright', ['test', '--reporter=list,json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: report }),
    count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky, stats.skipped],
    skips: (json) =>
      skippedSpecs(json).map(({ file, title, tests }) => ({
        file: `e2e/${file}`,
        title,
        why: tests[0].annotations[0]?.description,
      })),
  },
];

// No check depends on timing, so they run in the background, on what the tests leave of the cores.
const checking = Promise.all(Object.entries(CHECKS).map(([name, check]) => runBeside(name, ...check)));
console.log('== Build');
const failedSteps = run(process.execPath, ['scripts/build.mjs']) ? [] : ['Build'];
const total = { passed: 0, failed: failedSteps.length, skipped: 0 };
const leftOut = [...leftOutHere];
for (const step of suites) {
  console.log(`\n== ${step.name}`);
  const ok = await step.run();
  const json = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : null;
  const [passed, failed, skipped] = json ? step.count(json) : [0, 0, 0];
  const isListed = (skip) => leftOutHere.some(({ title }) => title && skip.title.includes(title));
  if (json) leftOut.push(...step.skips(json).filter((skip) => !isListed(skip)));
  rmSync(report, { force: true });
  total.passed += passed;
  total.skipped += skipped;
  // A step that fails outside any test counts as one failure.
  total.failed += ok ? failed : Math.max(failed, 1);
  if (!ok) failedSteps.push(step.name);
}
rmSync(reports, { recursive: true });

const checked = await checking;
const failedChecks = Object.keys(CHECKS).filter((_, at) => !checked[at]);
failedSteps.push(...failedChecks);
total.failed += failedChecks.length;

if (leftOut.length > 0) console.log('\nLeft out on this system:');
for (const { file, title, why } of leftOut) console.log(`  ${[file, title, why].filter(Boolean).join(': ')}`);
console.log(
  '\nRun apart from this: npm run test:package, test:install, test:tools, test:windows, stress and bench.',
);
if (failedSteps.length > 0) console.log(`\nFailed: ${failedSteps.join(', ')}`);
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed > 0 ? 1 : 0;
