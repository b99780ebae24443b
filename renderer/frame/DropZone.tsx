import { FolderInput } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { pathOf } from '../base/bridge';
import { openFolder } from '../base/store/app';
import { reportError } from '../base/store/errors';
import { addFolder } from '../base/store/folders';
import { EmptyState, toast } from '../base/ui';
import styles from './DropZone.module.css';

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Opens a folder or a plan that is dropped anywhere on the window. */
export function DropZone(): ReactElement | null {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    function hover(event: DragEvent): void {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setOver(true);
    }
    function drop(event: DragEvent): void {
      setOver(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0) return;
      event.preventDefault();
      const [first, ...others] = files.flatMap((file) => pathOf(file) ?? []);
      // Of several folders, the first is opened and all are followed.
      for (const other of others) addFolder(other).catch(reportError);
      if (first) void openFolder(first);
      else toast('Plandeck cannot tell where that is. In a browser, name the folder to “plandeck serve”.');
    }
    const listening = new AbortController();
    window.addEventListener('dragover', hover, listening);
    window.addEventListener('dragleave', (event) => event.relatedTarget || setOver(false), listening);
    window.addEventListener('drop', drop, listening);
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className={styles.zone}>
      <EmptyState icon={FolderInput} title="Drop to open">
        Folders of plans join your list. A Markdown file is just opened.
      </EmptyState>
    </div>
  );
}
