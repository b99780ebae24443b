import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Options } from 'markdownlint-cli2';

// markdownlint-cli2 does not tell which options it found, and three of them are ours to act on:
// `config` (are there rules, or do the plan defaults apply?), `fix` and `outputFormatters`.

const OPTIONS_FILES = ['jsonc', 'yaml', 'cjs', 'mjs'].map((type) => `.markdownlint-cli2.${type}`);
const RULES_FILES = ['jsonc', 'json', 'yaml', 'yml', 'cjs', 'mjs'].map((type) => `.markdownlint.${type}`);

/** Which configuration files count. */
export type Visible = (file: string) => boolean;

export const isScript = (file: string): boolean => /\.[cm]js$/.test(file);

export function configFilesIn(directory: string, names = [...OPTIONS_FILES, ...RULES_FILES]): string[] {
  return names.map((name) => join(directory, name)).filter((file) => existsSync(file));
}

async function parseFile(file: string): Promise<unknown> {
  if (isScript(file))
    return ((await import(/* @vite-ignore */ pathToFileURL(file).href)) as { default: unknown }).default;
  const [jsonc, toml, yaml] = (await import('markdownlint-cli2/parsers')).default;
  const parse = /\.jsonc?$/.test(file) ? jsonc : file.endsWith('.toml') ? toml : yaml;
  return parse(await readFile(file, 'utf8'));
}

/** A file that cannot be read counts as empty here: markdownlint-cli2 reports it. */
export async function readOptionsFile(file: string | undefined, pointer = ''): Promise<Options> {
  const keys = pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const whole = file === undefined ? null : await parseFile(file).catch(() => null);
  return keys.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], whole) ?? {};
}

export function optionsIn(directory: string, isVisible: Visible = () => true): Promise<Options> {
  return readOptionsFile(configFilesIn(directory, OPTIONS_FILES).find(isVisible));
}

export async function configuresRules(directory: string, isVisible: Visible): Promise<boolean> {
  return (
    configFilesIn(directory, RULES_FILES).some(isVisible) ||
    Boolean((await optionsIn(directory, isVisible)).config)
  );
}
