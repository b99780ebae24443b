import { Folder, FolderOpen, Plus, TriangleAlert, X } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import type { FolderCount } from '../../../shared/api/folders';
import type { FolderState } from '../../../shared/api/shell';
import { AgentStatus } from '../../base/presence/AgentStatus';
import { useArchive } from '../../base/store/archive';
import { isOpenFolder, splitPath } from '../../base/bridge/folders';
import { openFolder, pickFolder, useApp, useIsDesktop } from '../../base/store/app';
import { removeFolder } from '../../base/store/folders';
import { usePlan } from '../../base/store/plan';
import { showView, useView } from '../../base/store/view';
import { Button, classes } from '../../base/ui';
import { goToToday } from '../../plan/commands/days';
import styles from './Sidebar.module.css';

/** The folders that are followed, each with how many of its rows need the user by today. */
export function FolderList({ counts }: { counts: Record<string, FolderCount> }): ReactElement {
  const app = useApp((state) => state.app);
  const isDesktop = useIsDesktop();
  const headingId = useId();
  return (
    <div role="group" aria-labelledby={headingId}>
      <div className={styles.listHeading}>
        <span id={headingId}>Folders</span>
        {isDesktop && <Button size="small" icon={Plus} label="Add a folder" onClick={pickFolder} />}
      </div>
      {app?.folders.map((folder) => (
        <FolderRow
          key={folder.root}
          folder={folder}
          count={counts[folder.root]?.count ?? 0}
          isOpen={folder.root === app.folder?.root}
          canRemove={isDesktop}
        />
      ))}
    </div>
  );
}

/** The Inbox leaves its last row's plan as the current one, and that may be of any day or folder. */
function showOwnPlan(): void {
  const isOwn = isOpenFolder(splitPath(usePlan.getState().path ?? '').folder);
  if (isOwn && useView.getState().view !== 'inbox') showView('plan');
  else goToToday();
}

interface FolderRowProps {
  folder: FolderState;
  count: number;
  isOpen: boolean;
  canRemove: boolean;
}

function FolderRow({ folder, count, isOpen, canRemove }: FolderRowProps): ReactElement {
  const { root, name, problem, warning, isDemo } = folder;
  // Asking starts a folder, which must wait until the first plan is on screen.
  const isListed = useArchive((archive) => archive.loaded);
  const Icon = isOpen ? FolderOpen : Folder;
  return (
    <div className={classes(canRemove && styles.row)}>
      <button
        type="button"
        className={classes(styles.plan, styles.followed)}
        title={problem ?? warning ?? root}
        aria-current={isOpen || undefined}
        onClick={() => (isOpen ? showOwnPlan() : openFolder(root))}
      >
        {problem || warning ? <TriangleAlert className={styles.flag} aria-hidden /> : <Icon aria-hidden />}
        <span className={styles.name}>{name}</span>{' '}
        {isListed && <AgentStatus root={root} className={styles.agent} />}{' '}
        {problem && <span className={styles.note}>Cannot open</span>}
        {!problem && warning && <span className="visually-hidden">{warning} </span>}
        {!problem && count > 0 && (
          <span className={styles.note}>
            {count}
            <span className="visually-hidden"> open</span>
          </span>
        )}
      </button>
      {canRemove && (
        <Button
          className={styles.treat}
          size="small"
          icon={X}
          label={isDemo ? 'Close the demo' : `Remove ${name} from the list`}
          onClick={() => removeFolder(folder)}
        />
      )}
    </div>
  );
}
