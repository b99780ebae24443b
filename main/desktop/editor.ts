import { realpath, stat } from 'node:fs/promises';
import { shell } from 'electron';
import { PlandeckError } from '../../shared/errors';
import { isMarkdown } from '../disk/names';

/** The system opens a program by running it. So what could be one, or links to one, is only shown in its folder. */
export async function openInEditor(file: string): Promise<void> {
  const real = await realpath(file);
  const stats = await stat(real);
  if (!isMarkdown(real) || !stats.isFile() || stats.mode & 0o111) return shell.showItemInFolder(file);
  const failure = await shell.openPath(real);
  if (failure) throw new PlandeckError('failed', `${file} could not be opened in an editor: ${failure}`);
}
