import { realpath, stat } from 'node:fs/promises';
import { shell } from 'electron';
import { PlandeckError } from '../../shared/errors';
import { isMarkdown } from '../disk/names';

/**
 * Opens a Markdown file in its editor. Anything that could be a program is only revealed, since opening would
 * run it.
 */
export async function openInEditor(file: string): Promise<void> {
  const real = await realpath(file);
  const stats = await stat(real);
  if (!isMarkdown(real) || !stats.isFile() || stats.mode & 0o111) return shell.showItemInFolder(file);
  const failure = await shell.openPath(real);
  if (failure) throw new PlandeckError('failed', `${file} could not be opened in an editor: ${failure}`);
}
