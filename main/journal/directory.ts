import { join } from 'node:path';
import { digest } from '../disk/digest';

/** The format's version is in the path, so one release never touches what another has stored. */
export function journalRoot(home: string): string {
  return join(home, 'journal', 'v1');
}

/**
 * The directory of a plan's journal and history. It is named by the real path, so all processes agree on it.
 */
export function journalDirOf(home: string, realPath: string): string {
  return join(journalRoot(home), digest(realPath));
}
