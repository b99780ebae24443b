import { ChevronDown, Folder } from 'lucide-react';
import type { ReactElement } from 'react';
import type { OpenedFolder } from '../../../shared/api/shell';
import { menuEntry } from '../../plan/commands/table';
import { openFolder, useApp, useIsDesktop } from '../../base/store/app';
import { Menu } from '../../base/ui';
import { Logo } from '../../base/ui/Logo';
import styles from './Sidebar.module.css';

export function FolderMenu({ folder }: { folder: OpenedFolder }): ReactElement {
  const isDesktop = useIsDesktop();
  const recent = useApp(({ app }) => app?.recentFolders)?.filter((root) => root !== folder.root) ?? [];
  const name = (
    <>
      <Logo size={24} />
      <span className={styles.name}>{folder.isDemo ? 'Demo plans' : folder.name}</span>
    </>
  );
  if (!isDesktop) {
    return (
      <div className={styles.folder} title={folder.root}>
        {name}
      </div>
    );
  }
  return (
    <Menu
      className={styles.folder}
      variant="ghost"
      title={folder.root}
      entries={[
        menuEntry('setup'),
        menuEntry('open-folder'),
        !folder.isDemo && menuEntry('open-demo'),
        recent.length > 0 && { heading: 'Recent' },
        ...recent.map((root) => ({ label: root, icon: Folder, onSelect: () => openFolder(root) })),
      ]}
    >
      {name}
      <ChevronDown aria-hidden />
    </Menu>
  );
}
