import { FolderInput } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { pathOf } from '../base/bridge';
import { openFolder } from '../base/store/app';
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
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      const path = pathOf(file);
      if (path) openFolder(path);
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
        A folder of plans, or one Markdown file.
      </EmptyState>
    </div>
  );
}
