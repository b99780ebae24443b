import { ChevronDown, Folder } from 'lucide-react';
import type { ReactElement } from 'react';
import { menuEntry } from '../../plan/commands/table';
import { followedFolder, openFolder, useApp, useIsDesktop } from '../../base/store/app';
import { Menu } from '../../base/ui';
import { Logo } from '../../base/ui/Logo';
import styles from './Sidebar.module.css';

export function AppMenu(): ReactElement {
  const isDesktop = useIsDesktop();
  const app = useApp((state) => state.app);
  const earlier = app?.recentFolders.filter((root) => !followedFolder(root)) ?? [];
  const name = (
    <>
      <Logo size={24} />
      <span className={styles.name}>Plandeck</span>
    </>
  );
  if (!isDesktop) return <div className={styles.folder}>{name}</div>;
  return (
    <Menu
      className={styles.folder}
      variant="ghost"
      entries={[
        menuEntry('setup'),
        !app?.folder?.isDemo && menuEntry('open-demo'),
        earlier.length > 0 && { heading: 'Follow again' },
        ...earlier.map((root) => ({ label: root, icon: Folder, onSelect: () => void openFolder(root) })),
      ]}
    >
      {name}
      <ChevronDown aria-hidden />
    </Menu>
  );
}
