// The package ships no types. These are the parts of it that we use.

declare module 'markdownlint-cli2' {
  import type { Configuration, LintError, Rule } from 'markdownlint';

  export type LintResult = LintError & { fileName: string };
  export type Formatter = [formatter: string | ((options: { results: LintResult[] }) => void), ...unknown[]];

  export interface Options {
    config?: Configuration;
    customRules?: (Rule | string)[];
    fix?: boolean;
    globs?: string[];
    outputFormatters?: Formatter[];
  }

  export interface Parameters {
    argv: string[];
    directory: string;
    fileContents?: Record<string, string>;
    nonFileContents?: Record<string, string>;
    fs?: object;
    noImport?: boolean;
    optionsOverride?: Options;
    logMessage?(message: string): void;
    logError?(message: string): void;
  }

  export function main(parameters: Parameters): Promise<number>;
}

declare module 'markdownlint-cli2/parsers' {
  const parsers: [
    jsonc: (text: string) => unknown,
    toml: (text: string) => unknown,
    yaml: (text: string) => unknown,
  ];
  export default parsers;
}
