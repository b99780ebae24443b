import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isPlanName } from '../../disk/names';
import { isInside, withSlashes } from '../../disk/paths';
import type { HookContext, ToolCall } from './events';

const WRITING_TOOL = /write|edit|replace|patch|create/i;
const PATCHED = /^\*\*\* (?:Add File|Update File|Move to): (.+)$/gm;
/** A shell command's words, quoted or bare. */
const WORD = /"([^"\n]+)"|'([^'\n]+)'|((?:\\ |[^\s"'<>|;&()=])+)/g;
const CHANGES_DIRECTORY = /^(?:cd|pushd|chdir|Set-Location|Push-Location|-C)$/i;
const COPIES = /^(?:cp|mv|rsync|install|copy|move|Copy-Item|Move-Item)$/i;
/** A command that puts a whole file in place, whose text it need not show. */
const REPLACES_FILE =
  /(?:^|[\s;&|(])(?:cp|mv|tee|Copy-Item|Move-Item|Set-Content|Out-File)\s|[^>\d]>\s*[^>&\s/]/i;
/**
 * A file that a command names counts as written only if it changed this recently. Otherwise it was only read.
 */
const JUST_WRITTEN_MS = 60_000;
const MOST_FILES = 10;
const MOST_DIRECTORIES = 12;

function namesIn(command: string): string[] {
  const patched = [...command.matchAll(PATCHED)].map(([, name = '']) => name.trim());
  if (patched.length > 0) return patched;
  return [...command.matchAll(WORD)].map(
    ([, double, single, bare = '']) => double ?? single ?? bare.replaceAll('\\ ', ' '),
  );
}

/** The directories that a command's relative file names may refer to, after any `cd` or copy. */
function directoriesIn(words: string[], start: string): string[] {
  const directories = [start];
  let current = start;
  for (const [index, word] of words.entries()) {
    const [next = '', last = ''] = words.slice(index + 1).filter((each) => !each.startsWith('-'));
    // A subshell's `cd` ends with the subshell, so the next one may start from the top again.
    if (CHANGES_DIRECTORY.test(word))
      directories.push(resolve(start, next), (current = resolve(current, next)));
    else if (COPIES.test(word)) directories.push(resolve(current, last));
    if (directories.length > MOST_DIRECTORIES) break;
  }
  return [...new Set(directories)];
}

function filesNamedBy({ name, file, command = '', directory = '' }: ToolCall, cwd: string): string[] {
  if (file) return name === undefined || WRITING_TOOL.test(name) ? [resolve(cwd, file)] : [];
  const words = namesIn(command);
  const names = words.filter((word) => isPlanName(basename(word)));
  if (names.length === 0) return [];
  const [start = cwd, ...others] = directoriesIn(words, resolve(cwd, directory));
  return names.flatMap((each) => [
    resolve(start, each),
    ...others.flatMap((other) => [resolve(other, each), join(other, basename(each))]),
  ]);
}

/** The Markdown files of this folder that the tool wrote, by their paths in it. */
export function writtenFiles({ root, cwd, tool }: HookContext): string[] {
  const paths = [...new Set(filesNamedBy(tool, cwd))]
    .filter((given) => isPlanName(basename(given)))
    .flatMap((given) => {
      try {
        const stats = statSync(given);
        // The plan itself may be a link out of the folder.
        const file = join(realpathSync.native(dirname(given)), basename(given));
        // A file that was moved into place keeps its mtime, and gets a new ctime.
        const isWritten = tool.file || Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) < JUST_WRITTEN_MS;
        return isWritten && stats.isFile() && isInside(root, file) ? [withSlashes(relative(root, file))] : [];
      } catch {
        return [];
      }
    });
  return [...new Set(paths)].slice(0, MOST_FILES);
}

/** The text that the tool may have added to those files. Null when it wrote them whole. */
export function textWrittenBy({ file, added, command = '' }: ToolCall): string | null {
  if (file) return added ?? null;
  if (command.startsWith('*** Begin Patch')) return command.match(/^\+.*/gm)?.join('\n') ?? '';
  return REPLACES_FILE.test(command.split('\n', 1)[0] ?? '') ? null : command;
}
