import { dirname, join, relative } from 'node:path';
import type { LintError } from 'markdownlint';
import type { Finding, Review } from '../../shared/api/agent';
import type { Contract } from '../../shared/contract/types';
import { messageOf } from '../../shared/errors';
import { locate } from '../contract/targets';
import { fixText } from './fix';
import { createLinter } from './linter';
import { readText } from './plan-files';
import { ParsedText } from './parsed-text';
import { configFilesIn, isScript, type Visible } from './user-options';

/** A text, and where in an opened folder it stands or will stand. */
export interface PlanText {
  root: string;
  path: string;
  text: string;
  contract: Contract;
}

function findingOf({
  lineNumber,
  ruleNames,
  severity,
  ruleDescription,
  errorDetail,
  errorContext,
}: LintError): Finding {
  const rule = ruleNames.slice(0, 2).join('/');
  return { line: lineNumber, rule, severity, message: ruleDescription, detail: errorDetail ?? errorContext };
}

function scriptsAbove(root: string, path: string): string[] {
  const parent = dirname(path);
  const own = configFilesIn(join(root, parent)).filter(isScript);
  return parent === '.' ? own : [...scriptsAbove(root, parent), ...own];
}

async function reviewWith(
  { root, path, text, contract }: PlanText,
  isVisible: Visible,
): Promise<Omit<Review, 'notices'>> {
  const original = new ParsedText(text, { path, contract });
  const linter = await createLinter({
    directory: root,
    trusted: false,
    isVisible,
    async readFile(file) {
      const name = relative(root, file);
      if ((await locate(root, file)).outside) throw new Error(`${name} is outside the folder`);
      return readText(file, name);
    },
    parse: (_file, version) => original.withText(version),
  });
  const lint = (reading: ParsedText): Promise<LintError[]> => linter.lintText(join(root, path), reading.text);
  const linted = { reading: original, errors: await lint(original) };
  const fixed = await fixText(linted, lint);
  return {
    findings: linted.errors.map(findingOf),
    fix: fixed === linted ? null : { text: fixed.reading.text, remaining: fixed.errors.length },
  };
}

/** Anyone may have written the folder: none of its code runs, and nothing outside it is read. */
export async function findingsOf(plan: PlanText): Promise<Review> {
  const notices = scriptsAbove(plan.root, plan.path).map(
    (file) =>
      `${relative(plan.root, file)} is JavaScript, which only plandeck lint runs. It was not used here.`,
  );
  try {
    return { ...(await reviewWith(plan, (file) => !isScript(file))), notices };
  } catch (error) {
    notices.push(`The folder's markdownlint configuration was not used: ${messageOf(error)}`);
    return { ...(await reviewWith(plan, () => false)), notices };
  }
}
