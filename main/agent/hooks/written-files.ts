import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isPlanName } from '../../disk/names';
import { isInside, withSlashes } from '../../disk/paths';
import type { HookContext } from './events';

const PATCHED = /^\*\*\* (?:Add File|Update File|Move to): (.+)$/gm;
/** A shell command's words, quoted or bare. */
const WORD = /"([^"\n]+)"|'([^'\n]+)'|((?:\\ |[^\s"'<>|;&()=])+)/g;
/** A command may only have read a file that it names. One that it wrote is this new. */
const JUST_WRITTEN_MS = 60_000;
const MOST_FILES = 10;

function namesIn(command: string): string[] {
  const patched = [...command.matchAll(PATCHED)].map(([, name = '']) => name.trim());
  if (patched.length > 0) return patched;
  return [...command.matchAll(WORD)].map(
    ([, double, single, bare = '']) => double ?? single ?? bare.replaceAll('\\ ', ' '),
  );
}

/** The Markdown files of this folder that the tool wrote, by their paths in it. */
export function writtenFiles({ root, cwd, tool }: HookContext): string[] {
  const names = new Set(tool.file ? [tool.file] : namesIn(tool.command ?? ''));
  const paths = [...names]
    .filter((name) => isPlanName(basename(name)))
    .flatMap((name) => {
      try {
        const given = resolve(cwd, name);
        const stats = statSync(given);
        // The plan itself may be a link out of the folder.
        const file = join(realpathSync.native(dirname(given)), basename(given));
        const isWritten = tool.file || Date.now() - stats.mtimeMs < JUST_WRITTEN_MS;
        return isWritten && stats.isFile() && isInside(root, file) ? [withSlashes(relative(root, file))] : [];
      } catch {
        return [];
      }
    });
  return [...new Set(paths)].slice(0, MOST_FILES);
}
