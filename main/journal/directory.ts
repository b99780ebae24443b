import { join } from 'node:path';
import { digest } from '../disk/digest';

/** The format's version is in the path, so one release never touches what another has stored. */
export function journalRoot(home: string): string {
  return join(home, 'journal', 'v1');
}

/** Where all that is known of one plan is kept. It goes by the real path, so every door finds the same place. */
export function journalDirOf(home: string, realPath: string): string {
  return join(journalRoot(home), digest(realPath));
}
