import type { FolderState } from '../../../shared/api/shell';
import { call } from '../bridge';
import { setApp } from './app';
import { reportError } from './errors';
import { recordStep } from './undo';

/** Follows a folder without opening it. */
export const addFolder = (root: string): Promise<void> => call('folders.add', { root }).then(setApp);

/** Stops following a folder, and offers to undo that. None of its files is touched. */
export function removeFolder({ root, name, isDemo }: FolderState): void {
  const remove = (): Promise<void> => call('folders.remove', { root }).then(setApp);
  if (isDemo) return void remove().catch(reportError);
  const label = `Removed ${name} from the list`;
  const step = { label, message: `${label}. Its files are untouched.`, needsNoFolder: true };
  void recordStep(remove().then(() => ({ ...step, undo: () => addFolder(root), redo: remove })));
}
