import { createRequire } from 'node:module';
import type { Formatter, LintResult } from 'markdownlint-cli2';

function defaultFormatter(): Formatter {
  const cli2 = createRequire(import.meta.url).resolve('markdownlint-cli2');
  return [createRequire(cli2).resolve('markdownlint-cli2-formatter-default')];
}

/** Has markdownlint-cli2 load and run the formatters, in a run on no files whose empty results are filled first. */
export async function report(
  results: LintResult[],
  { directory, configArguments }: { directory: string; configArguments: string[] },
  formatters: Formatter[] = [defaultFormatter()],
): Promise<void> {
  let isFormatting = false;
  const fill: Formatter = [
    (shared) => {
      for (const result of results) shared.results.push(result);
      isFormatting = true;
    },
  ];
  const { main } = await import('markdownlint-cli2');
  await main({
    argv: [...configArguments, '--no-globs'],
    directory,
    nonFileContents: {},
    optionsOverride: { fix: false, outputFormatters: [fill, ...formatters] },
    logMessage: (message) => isFormatting && console.log(message),
    logError: console.error,
  });
}
