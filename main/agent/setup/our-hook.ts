import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OWN_CLI } from './install';
import { NAMES_LAUNCHER } from './launcher-names';

const WORD = String.raw`(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\;&|])+`;
const THROUGH_LAUNCHER = new RegExp(
  String.raw`(?<=^|\s)(?:node |/bin/sh )?${WORD}(?<=${NAMES_LAUNCHER.source}"?) hook(?: --agent \w+)?(?: --wake)?(?: \|\| true)?`,
);
/** An earlier release named the install, the folder and the data folder by their full paths. */
const BY_FULL_PATHS = new RegExp(
  String.raw`(?<=^|\s)(?:${WORD}(?<=node(?:js|\.exe)?['"]?) )?(${WORD}) hook --folder ${WORD} --data (${WORD})(?: \|\| true)?`,
  'g',
);
const BUNDLE = /[\\/]dist[\\/]main[\\/]cli\.js$/;
const NAMES_US = /(?:^|[\\/])plandeck(?:[\\/@]|$)/i;

const unquoted = (word: string): string => word.replace(/\\(')|['"]/g, '$1');

function packageNameOf(cli: string): unknown {
  try {
    return (JSON.parse(readFileSync(join(cli, '../../../package.json'), 'utf8')) as { name?: unknown }).name;
  } catch {
    return undefined;
  }
}

/** Whether a hook's cli.js is Plandeck's. If that install is gone, only the names in its paths can tell. */
function isPlandeck(cli: string, data: string): boolean {
  if (cli === OWN_CLI || /(?:^|[\\/])plandeck$/.test(cli)) return true;
  if (!BUNDLE.test(cli)) return false;
  const name = packageNameOf(cli);
  return name === undefined ? NAMES_US.test(cli) || NAMES_US.test(data) : name === 'plandeck';
}

/** The part of a hook's command that runs Plandeck, whichever install and folder it names. */
export function ourPartOf(command: unknown): string | undefined {
  if (typeof command !== 'string') return undefined;
  const isOurs = ([, cli = '', data = '']: string[]): boolean => isPlandeck(unquoted(cli), unquoted(data));
  return (THROUGH_LAUNCHER.exec(command) ?? [...command.matchAll(BY_FULL_PATHS)].find(isOurs))?.[0];
}
