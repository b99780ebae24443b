import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { LintResult } from 'markdownlint-cli2';
import { messageOf, PlandeckError } from '../../shared/errors';
import { withSlashes } from '../disk/paths';
import { readOptionsFor } from './file-options';
import { fixText, type Linted } from './fix';
import { createLinter } from './linter';
import { readStandardInput, readText, replacePlan } from './plan-files';
import { ParsedText } from './parsed-text';
import { report } from './report';
import { optionsIn, readOptionsFile } from './user-options';

export interface LintFlags {
  fix?: boolean;
  format?: boolean;
  config?: string;
  configPointer?: string;
  /** False for `--no-globs`. */
  globs: boolean;
}

const OUR_RULES = /^plandeck\/markdownlint$|dist.main.markdownlint-rules\.js$/;

/** The `fix` of the nearest options file below `directory` that has one. */
async function nestedFix(directory: string, file: string): Promise<boolean | undefined> {
  const parent = dirname(file);
  if (parent === directory || relative(directory, parent).startsWith('..')) return undefined;
  return (await optionsIn(parent)).fix ?? nestedFix(directory, parent);
}

/** A file named "plan (2).md", as a shell or lint-staged hands it over, would match nothing as a glob. */
function asPattern(argument: string): string {
  if (argument === '-') return ':stdin';
  const isGlob = /[*?()[\]{}]/.test(argument);
  const exists = existsSync(argument);
  if (!isGlob && !exists && !/^[#!:]/.test(argument)) console.error(`plandeck: ${argument} does not exist.`);
  return isGlob && exists ? `:${argument}` : argument;
}

/** Resolves to the exit code. */
export async function lintCommand(globs: string[], flags: LintFlags): Promise<number> {
  const directory = process.cwd();
  const stdin = join(directory, 'stdin');
  const { config, configPointer } = flags;
  const pointerArguments = configPointer ? ['--configPointer', configPointer] : [];
  const configArguments = config ? ['--config', config, ...pointerArguments] : [];
  const options = {
    fix: flags.fix,
    ...(await readOptionsFile(config && resolve(config), configPointer)),
    ...(await optionsIn(directory)),
  };
  if (globs.length === 0 && !flags.format && !(flags.globs && options.globs?.length)) {
    throw new PlandeckError('invalid', 'Name the files to lint, as in: plandeck lint "**/*.md"');
  }

  let hasFailed = false;
  function fail(error: unknown): void {
    hasFailed = true;
    console.error(`plandeck: ${messageOf(error)}`);
  }

  const linter = await createLinter({
    directory,
    configArguments,
    trusted: true,
    hasOurRules: [options.customRules].flat().some((id) => typeof id === 'string' && OUR_RULES.test(id)),
    readFile: (file) => readText(file, relative(directory, file)),
    parse: (file, text) =>
      new ParsedText(text, { ...readOptionsFor(file), ...(file === stdin && { path: undefined }) }),
    onUnreadable: fail,
  });
  const fix = (file: string, linted: Linted): Promise<Linted> =>
    fixText(linted, ({ text }) => linter.lintText(file, text));

  async function fixOnDisk(file: string, linted: Linted): Promise<Linted> {
    if (file === stdin || !((await nestedFix(directory, file)) ?? options.fix)) return linted;
    const fixed = await fix(file, linted);
    if (fixed !== linted) await replacePlan(file, linted.reading.text, fixed.reading.text);
    return fixed;
  }

  const given = new Map(flags.format || globs.includes('-') ? [[stdin, await readStandardInput()]] : []);
  if (flags.format) {
    const linted = (await linter.lintGlobs(['--no-globs', ':stdin'], given)).get(stdin);
    process.stdout.write(linted ? (await fix(stdin, linted)).reading.text : (given.get(stdin) ?? ''));
    return 0;
  }

  let showsSummary = false;
  const argv = [...(flags.globs ? [] : ['--no-globs']), '--', ...globs.map(asPattern)];
  const found = await linter.lintGlobs(argv, given, (line) => {
    // The tool's own summary is dropped, since it counts findings before our rules and fixes.
    if (line.startsWith('Summary:')) showsSummary = true;
    else console.log(line);
  });

  const results: LintResult[] = [];
  for (const [file, linted] of [...found].sort(([a], [b]) => a.localeCompare(b))) {
    const fixed = await fixOnDisk(file, linted).catch(fail);
    const fileName = withSlashes(relative(directory, file));
    for (const error of (fixed ?? linted).errors) results.push({ fileName, ...error });
  }
  const errors = results.filter(({ severity }) => severity !== 'warning').length;
  const warnings = results.length > errors ? `, ${results.length - errors} warning(s)` : '';
  if (showsSummary) console.log(`Summary: ${errors} error(s)${warnings}`);
  await report(results, { directory, configArguments }, options.outputFormatters);
  return hasFailed ? 2 : Number(errors > 0);
}
