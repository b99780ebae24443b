import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { useArchive } from '../../base/store/archive';
import { Menu } from '../../base/ui';
import { treatEntries } from '../../base/store/treat';
import styles from './Sidebar.module.css';

function openMenu(event: MouseEvent): void {
  event.preventDefault();
  event.currentTarget.querySelector<HTMLElement>('[aria-haspopup]')?.click();
}

/** A file or folder of the sidebar, with the menu that says what it is. A right click opens that too. */
export function TreatableRow({ path, children }: { path: string; children: ReactNode }): ReactElement {
  const rules = useArchive((archive) => archive.rules);
  return (
    <div className={styles.row} onContextMenu={openMenu}>
      {children}
      <Menu
        className={styles.treat}
        size="small"
        label={`Treat ${path} as`}
        entries={treatEntries(path, rules)}
      />
    </div>
  );
}
