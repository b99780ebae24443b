import { execFile } from 'node:child_process';
import { realpath } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, PlandeckError } from '../../shared/errors';
import { decode } from '../disk/encoding';
import { readFromDisk, type ReadFile } from './files';
import { locate } from './targets';

async function git(cwd: string, ...args: string[]): Promise<Buffer> {
  return (await promisify(execFile)('git', args, { cwd, encoding: 'buffer', maxBuffer: Infinity })).stdout;
}

/** Reads files as the next commit will hold them. One that git ignores, or that is outside the repository, is read from disk. */
export async function stagedReader(folder: string): Promise<ReadFile> {
  const top = await git(folder, 'rev-parse', '--show-cdup').then(
    (up) => realpath(`${folder}/${up.toString().trim()}`),
    (error: unknown) => {
      throw new PlandeckError(
        'failed',
        `${folder}: --staged needs a git repository. ${messageOf(error).trim()}`,
      );
    },
  );
  return async (file) => {
    if ((await locate(top, file)).outside) return readFromDisk(file);
    const path = relative(top, file).replaceAll(sep, '/');
    const staged = await git(top, 'cat-file', 'blob', `:0:${path}`).catch(() => null);
    if (staged) return decode(staged).text;
    const isIgnored = await git(top, 'check-ignore', '--', path).then(Boolean, () => false);
    return isIgnored ? readFromDisk(file) : null;
  };
}
