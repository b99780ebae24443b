import { join } from 'node:path';
import { digest } from '../disk/digest';

/** The directory of one plan folder's stores. It is named by the real path, so all processes agree on it. */
export function folderDirOf(home: string, root: string): string {
  return join(home, 'folders', digest(root));
}
