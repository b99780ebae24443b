import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { LintError } from 'markdownlint';
import { main, type LintResult, type Options, type Parameters } from 'markdownlint-cli2';
import { BUILT_IN_CODES, PLAN_CONFIG } from './defaults';
import type { Linted } from './fix';
import type { ParsedText } from './parsed-text';
import { asMarkdownlintRules, PLAN_RULES } from './rules';
import { unknownHeading } from './rules/unknown-heading';
import { configuresRules, type Visible } from './user-options';
import { virtualFs } from './virtual-fs';

export interface LinterSetup {
  directory: string;
  /** markdownlint-cli2's `--config` and `--configPointer`. */
  configArguments?: string[];
  /** Whether JavaScript configuration and custom rules may run. */
  trusted: boolean;
  /** The user's `customRules` hold ours, so that one run is enough. */
  hasOurRules?: boolean;
  isVisible?: Visible;
  /** Reads documents and configuration alike. */
  readFile(file: string): Promise<string>;
  read(file: string, text: string): ParsedText;
  /** With this, a document that cannot be read is passed over, and does not stop the rest. */
  onUnreadable?(error: unknown): void;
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

const CONFIGURATION = /\.(jsonc?|ya?ml|toml)$/;
const OUR_CODES = PLAN_RULES.map(({ names: [code] }) => code);
const isOurs = ({ ruleNames: [code = ''] }: LintError): boolean => OUR_CODES.includes(code);
const BUILT_IN_RULES_OFF = `\n<!-- markdownlint-disable-file ${BUILT_IN_CODES.join(' ')} -->`;

/** An unknown heading is still shown, so it is advice. `audit --max-other` is the gate for those. */
function withSeverity(error: LintError): LintError {
  return error.ruleNames[0] === unknownHeading.names[0] ? { ...error, severity: 'warning' } : error;
}

/**
 * Runs markdownlint-cli2 twice: as the user configured it, and then with our rules alone. A list of
 * `customRules` replaces any other, so one run could not hold both the user's and ours.
 */
export async function createLinter(setup: LinterSetup): Promise<Linter> {
  const { directory, configArguments = [], trusted, isVisible = () => true } = setup;
  // As a file, the defaults give way to any nested configuration; as options they would be merged into it.
  const isConfigured = configArguments.length > 0 || (await configuresRules(directory, isVisible));
  const defaultsFile = isConfigured ? null : join(directory, '.markdownlint.jsonc');

  async function lintGlobs(argv: string[], given: Map<string, string>, log?: (line: string) => void) {
    const texts = new Map(given);
    const readings = new Map<string, ParsedText>();
    const fs = virtualFs({
      exists: (file) => file === defaultsFile || (existsSync(file) && isVisible(file)),
      async read(file) {
        if (file === defaultsFile) return JSON.stringify(PLAN_CONFIG);
        if (!texts.has(file)) await load(file);
        return texts.get(file) as string;
      },
    });

    function readingOf(name: string): ParsedText {
      const file = resolve(directory, name);
      if (!readings.has(file)) readings.set(file, setup.read(file, texts.get(file) ?? ''));
      return readings.get(file) as ParsedText;
    }

    async function load(file: string): Promise<void> {
      try {
        texts.set(file, await setup.readFile(file));
        if (!CONFIGURATION.test(file)) readingOf(file);
      } catch (error) {
        if (!setup.onUnreadable || CONFIGURATION.test(file)) throw error;
        setup.onUnreadable(error);
        texts.set(file, '');
      }
    }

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
      [...texts].map(([file, text]) => [file, text + BUILT_IN_RULES_OFF]),
    );
    const customRules = asMarkdownlintRules(({ name }) => readingOf(name));
    const ours = setup.hasOurRules ? theirs : await run({ fileContents }, { customRules });
    // A draft's body is a message on its way elsewhere, and a managed block is not the user's to edit.
    const kept = theirs.filter((error) => {
      const [reading, line] = [readingOf(error.fileName), error.lineNumber];
      return !isOurs(error) && !reading.isInDraftBody(line) && !reading.isInManagedBlock(line);
    });

    const linted = new Map<string, Linted>();
    for (const { fileName, ...error } of [...kept, ...ours.filter(isOurs)].sort(
      (a, b) => a.lineNumber - b.lineNumber,
    )) {
      const file = resolve(directory, fileName);
      if (!linted.has(file)) linted.set(file, { reading: readingOf(file), errors: [] });
      linted.get(file)?.errors.push(withSeverity(error));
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
