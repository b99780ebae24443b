import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useToday } from '../../base/store/clock';
import { Button } from '../../base/ui';
import { RowActions } from './EntryActions';
import styles from './InboxView.module.css';
import { clearSelection, useInbox } from './store';

/** What can be done to all the selected rows at once. */
export function SelectionBar(): ReactElement | null {
  const today = useToday();
  const { entries, selected } = useInbox();
  const rows = (entries ?? []).filter(({ name }) => selected.has(name));
  if (rows.length === 0) return null;
  return (
    <div className={styles.bar} role="toolbar" aria-label="Selected rows">
      <span className={styles.selectedCount} role="status">
        {rows.length} selected
      </span>
      <RowActions entries={rows} today={today} />
      <Button size="small" icon={X} label="Clear the selection" onClick={clearSelection} />
    </div>
  );
}
