import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { LintError } from 'markdownlint';
import type { LintResult, Options, Parameters } from 'markdownlint-cli2';
import { BUILT_IN_CODES, PLAN_CONFIG } from './defaults';
import { Documents, type DocumentSource } from './documents';
import type { Linted } from './fix';
import type { ParsedText } from './parsed-text';
import { asMarkdownlintRules, PLAN_RULES } from './rules';
import { unknownHeading } from './rules/unknown-heading';
import { configuresRules, type Visible } from './user-options';
import { virtualFs } from './virtual-fs';

export interface LinterSetup extends DocumentSource {
  directory: string;
  /** markdownlint-cli2's `--config` and `--configPointer`. */
  configArguments?: string[];
  /** Whether JavaScript configuration and custom rules may run. */
  trusted: boolean;
  /** The user's `customRules` hold ours, so that one run is enough. */
  hasOurRules?: boolean;
  isVisible?: Visible;
}

export interface Linter {
  /** The files with findings, by absolute path. `given` texts take the place of files. */
  lintGlobs(
    argv: string[],
    given: Map<string, string>,
    log?: (line: string) => void,
  ): Promise<Map<string, Linted>>;
  lintText(file: string, text: string): Promise<LintError[]>;
}

const OUR_CODES = PLAN_RULES.map(({ names: [code] }) => code);
const isOurs = ({ ruleNames: [code = ''] }: LintError): boolean => OUR_CODES.includes(code);
const BUILT_IN_RULES_OFF = `\n<!-- markdownlint-disable-file ${BUILT_IN_CODES.join(' ')} -->`;

/** A draft's body is a message on its way elsewhere, and a managed block is not the user's to edit. */
function isExempt(reading: ParsedText, line: number): boolean {
  return reading.isInDraftBody(line) || reading.isInManagedBlock(line);
}

/** An unknown heading is still shown, so it is advice. `audit --max-other` is the gate for those. */
function withSeverity(error: LintResult): LintResult {
  return error.ruleNames[0] === unknownHeading.names[0] ? { ...error, severity: 'warning' } : error;
}

/**
 * Runs markdownlint-cli2 twice: as the user configured it, and then with our rules alone. A list of
 * `customRules` replaces any other, so one run could not hold both the user's and ours.
 */
export async function createLinter(setup: LinterSetup): Promise<Linter> {
  const { directory, configArguments = [], trusted, isVisible = () => true } = setup;
  const { main } = await import('markdownlint-cli2');
  // The defaults are passed as a file, so a nested configuration replaces them. As options they would be
  // merged into it.
  const isConfigured = configArguments.length > 0 || (await configuresRules(directory, isVisible));
  const defaultsFile = isConfigured ? null : join(directory, '.markdownlint.jsonc');

  async function lintGlobs(argv: string[], given: Map<string, string>, log?: (line: string) => void) {
    const documents = new Documents(setup, given);
    const parsed = (name: string): ParsedText => documents.parsed(resolve(directory, name));
    const fs = virtualFs({
      exists: (file) => file === defaultsFile || (existsSync(file) && isVisible(file)),
      read: async (file) => (file === defaultsFile ? JSON.stringify(PLAN_CONFIG) : documents.read(file)),
    });

    async function run(parameters: Partial<Parameters>, options?: Options): Promise<LintResult[]> {
      let found: LintResult[] = [];
      const outputFormatters: Options['outputFormatters'] = [[({ results }) => (found = results)]];
      const optionsOverride = { ...options, fix: false, outputFormatters };
      await main({
        ...parameters,
        argv: [...configArguments, ...argv],
        directory,
        fs,
        noImport: !trusted,
        optionsOverride,
      });
      return found;
    }

    const theirs = await run({ logMessage: log });
    const fileContents = Object.fromEntries(
      [...documents.texts].map(([file, text]) => [file, text + BUILT_IN_RULES_OFF]),
    );
    const customRules = asMarkdownlintRules(({ name }) => parsed(name));
    const ours = setup.hasOurRules ? theirs : await run({ fileContents }, { customRules });
    const results = [
      ...theirs.filter((error) => !isOurs(error) && !isExempt(parsed(error.fileName), error.lineNumber)),
      ...ours.filter(isOurs).map(withSeverity),
    ];

    const linted = new Map<string, Linted>();
    for (const { fileName, ...error } of results.sort((a, b) => a.lineNumber - b.lineNumber)) {
      const file = resolve(directory, fileName);
      // A file that another tool reads by its layout is skipped, since a fix could change its meaning there.
      if (parsed(file).owner) continue;
      if (!linted.has(file)) linted.set(file, { reading: parsed(file), errors: [] });
      linted.get(file)?.errors.push(error);
    }
    return linted;
  }

  return {
    lintGlobs,
    async lintText(file, text) {
      const linted = await lintGlobs(['--no-globs', `:${file}`], new Map([[file, text]]));
      return linted.get(file)?.errors ?? [];
    },
  };
}
