import { AlarmClock, EyeOff, Undo2, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { DISMISSED } from '../../../shared/set-aside';
import { useArchive } from '../../base/store/archive';
import { Button } from '../../base/ui';
import { type Named, setAside } from './setAside';
import { askToSnooze } from './SnoozeDialog';
import styles from './triage.module.css';
import type { Selection } from './useSelection';

interface SelectionBarProps {
  selection: Selection<Named>;
  /** What only this view can do with its rows. */
  children?: ReactNode;
}

/** What can be done to all the selected rows at once. It floats, so that selecting moves nothing. */
export function SelectionBar({
  selection: { rows, clear },
  children,
}: SelectionBarProps): ReactElement | null {
  const hasAside = useArchive(({ setAside }) => rows.some(({ key }) => key in setAside));
  useEffect(() => {
    const onKeyDown = ({ key, target }: KeyboardEvent): unknown =>
      key === 'Escape' && !(target as Element).closest('[role=dialog], textarea') && clear();
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [clear]);
  if (rows.length === 0) return null;

  const put = (until: string | null) => (): void => {
    setAside(rows, until);
    clear();
  };
  return (
    <div className={styles.bar} role="toolbar" aria-label="Selected rows">
      <span className={styles.count} role="status">
        {rows.length} selected
      </span>
      {children}
      <Button size="small" icon={AlarmClock} onClick={() => askToSnooze(rows, clear)}>
        Snooze…
      </Button>
      <Button size="small" icon={EyeOff} onClick={put(DISMISSED)}>
        Dismiss
      </Button>
      {hasAside && (
        <Button size="small" icon={Undo2} onClick={put(null)}>
          Bring back
        </Button>
      )}
      <Button size="small" icon={X} label="Clear the selection" onClick={clear} />
    </div>
  );
}
