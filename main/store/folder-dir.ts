import { join } from 'node:path';
import { digest } from '../disk/digest';

/** Where the stores of one plan folder are kept. It goes by the real path, so every door finds the same place. */
export function folderDirOf(home: string, root: string): string {
  return join(home, 'folders', digest(root));
}
