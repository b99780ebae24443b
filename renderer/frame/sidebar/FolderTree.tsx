import { ChevronRight, X } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { plural } from '../../../shared/plural';
import { useArchive } from '../../base/store/archive';
import { Button, classes } from '../../base/ui';
import { treat } from '../../base/store/treat';
import { type TreeFolder, treeOf } from '../../base/store/tree';
import { FileList } from './FileList';
import styles from './Sidebar.module.css';
import { toggleFolder, useSidebar } from './store';
import { TreatableRow } from './TreatableRow';

interface FolderProps {
  folder: TreeFolder;
  current: string | null;
}

export function FolderTree({ current }: { current: string | null }): ReactElement {
  const files = useArchive((archive) => archive.files);
  const ignored = useArchive(({ rules }) => rules.ignore) ?? [];
  const root = useMemo(() => treeOf(files), [files]);
  return (
    <>
      <div role="group" aria-label="Folders">
        <Contents folder={root} current={current} />
      </div>
      {ignored.length > 0 && (
        <div role="group" aria-label="Ignored">
          <div className={styles.heading} aria-hidden>
            Ignored
          </div>
          {ignored.map((glob) => (
            <div key={glob} className={classes(styles.plan, styles.more)} title={glob}>
              <span className={styles.name}>{glob}</span>
              <Button
                size="small"
                icon={X}
                label={`Stop ignoring ${glob}`}
                onClick={() => treat(glob, null, `Stopped ignoring ${glob}`)}
              />
            </div>
          ))}
        </div>
      )}
    </>
  );
}

function Contents({ folder, current }: FolderProps): ReactElement {
  return (
    <>
      {folder.folders.map((inner) => (
        <Folder key={inner.path} folder={inner} current={current} />
      ))}
      <FileList files={folder.files} current={current} />
    </>
  );
}

function Folder({ folder, current }: FolderProps): ReactElement {
  const { path, name, plans, notes } = folder;
  const isOpen = useSidebar(({ opened }) => opened.has(path));
  return (
    <>
      <TreatableRow path={path}>
        <button
          type="button"
          className={classes(styles.plan, styles.branch)}
          title={`${path}\n${plural(plans, 'plan')}, ${plural(notes, 'note')}`}
          aria-expanded={isOpen}
          onClick={() => toggleFolder(path)}
        >
          <ChevronRight aria-hidden />
          <span className={styles.name}>{name}</span>{' '}
          <span className={styles.note}>{plans > 0 ? plural(plans, 'plan') : plural(notes, 'note')}</span>
        </button>
      </TreatableRow>
      {isOpen && (
        <div className={styles.inside} role="group" aria-label={name}>
          <Contents folder={folder} current={current} />
        </div>
      )}
    </>
  );
}
