import type { ReactElement } from 'react';
import { useTodaysPath } from '../../base/store/days';
import { IndexProgress } from '../../archive/parts/IndexProgress';
import { useArchive } from '../../base/store/archive';
import { COMMANDS } from '../../plan/commands/table';
import type { Command } from '../../base/store/command';
import { usePlan } from '../../base/store/plan';
import { useView } from '../../base/store/view';
import { Button } from '../../base/ui';
import { AppMenu } from './AppMenu';
import { FolderList } from './FolderList';
import { Found } from './Found';
import { PlanList } from './PlanList';
import styles from './Sidebar.module.css';
import { useFolderCounts } from './useFolderCounts';

export function Sidebar(): ReactElement {
  const view = useView((state) => state.view);
  const path = usePlan((state) => state.path);
  const todaysPath = useTodaysPath();
  const isLoaded = useArchive(({ loaded }) => loaded);
  const counts = useFolderCounts();
  const dueCount = Object.values(counts).reduce((sum, { count }) => sum + count, 0);
  const { search, palette, settings, help } = COMMANDS;
  return (
    <nav className={styles.sidebar} aria-label="Plans and views">
      <div className={styles.top}>
        <AppMenu />
        <Button icon={palette.icon} label={palette.label} onClick={palette.run} />
      </div>
      <div className={styles.middle}>
        <div>
          <NavLink command={COMMANDS.inbox} isCurrent={view === 'inbox'} note={dueCount} />
          <NavLink
            command={COMMANDS.today}
            isCurrent={view === 'plan' && path === todaysPath}
            note={isLoaded && !todaysPath && 'No plan yet'}
          />
          <NavLink command={search} isCurrent={view === 'search'} />
        </div>
        <FolderList counts={counts} />
        <PlanList current={view === 'plan' ? path : null} />
      </div>
      <Found />
      <IndexProgress />
      <div className={styles.bottom}>
        <NavLink command={settings} isCurrent={false} />
        <Button icon={help.icon} label={help.label} onClick={help.run} />
      </div>
    </nav>
  );
}

interface NavLinkProps {
  command: Command;
  isCurrent: boolean;
  note?: string | number | false;
}

function NavLink({ command: { icon: Icon, label, run }, isCurrent, note }: NavLinkProps): ReactElement {
  return (
    <button type="button" className={styles.link} aria-current={isCurrent ? 'page' : undefined} onClick={run}>
      <Icon aria-hidden />
      <span className={styles.name}>{label}</span>{' '}
      {Boolean(note) && <span className={styles.note}>{note}</span>}
    </button>
  );
}
