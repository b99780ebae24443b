import { AlarmClock, EyeOff, Undo2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { DISMISSED } from '../../../shared/set-aside';
import { formatDay } from '../../base/ui/formatDay';
import { useArchive } from '../../base/store/archive';
import { advanceFrom, frameProps } from '../../base/keys/stops';
import { useToday } from '../../base/store/clock';
import { Button, classes } from '../../base/ui';
import { type Named, setAside } from './setAside';
import { askToSnooze } from './SnoozeDialog';
import styles from './triage.module.css';
import type { Selection } from './useSelection';

interface TriageRowProps {
  row: Named;
  selection: Selection<Named>;
  /** What its plans say of it, such as how often they have listed it. */
  remark: string | null;
  /** Further controls, before those that every row has. */
  actions?: ReactNode;
  /** One stop. Its keys reach the controls of this frame too. */
  children: ReactNode;
}

/** A row of the Outbox or of Rollover, with the ways to select it and to put it out of sight. */
export function TriageRow({ row, selection, remark, actions, children }: TriageRowProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const today = useToday();
  const until = useArchive((archive) => archive.setAside[row.key]);
  const isAside = until === DISMISSED || (until ?? '') > today;

  const hiding = until === DISMISSED ? 'Dismissed' : until && `Snoozed until ${formatDay(until, 'short')}`;

  /** For someone at the keyboard, who would otherwise lose their place. */
  function moveOn(): void {
    const stop = frame.current?.querySelector<HTMLElement>('[data-stop]');
    if (stop && document.documentElement.hasAttribute('data-keyboard')) advanceFrom(stop);
  }
  function put(to: string | null): void {
    moveOn();
    setAside([row], to);
  }

  return (
    <div {...frameProps} ref={frame} className={classes(styles.frame, selection.has(row) && styles.selected)}>
      <input
        type="checkbox"
        className={styles.pick}
        aria-label={`Select ${row.text}`}
        aria-keyshortcuts="m"
        title="Select (M)"
        checked={selection.has(row)}
        onChange={({ nativeEvent }) => selection.toggle(row, (nativeEvent as MouseEvent).shiftKey)}
      />
      <div className={styles.content}>
        {children}
        <div className={styles.footer}>
          <span className={styles.remark}>{[remark, isAside && hiding].filter(Boolean).join(' · ')}</span>
          <div className={styles.actions}>
            {actions}
            <Button
              size="small"
              icon={AlarmClock}
              label="Snooze"
              hotkey="z"
              onClick={() => askToSnooze([row], moveOn)}
            />
            {isAside ? (
              <Button
                size="small"
                icon={Undo2}
                label="Bring back"
                hotkey="Backspace"
                onClick={() => put(null)}
              />
            ) : (
              <Button
                size="small"
                icon={EyeOff}
                label="Dismiss"
                hotkey="Backspace"
                onClick={() => put(DISMISSED)}
              />
            )}
          </div>
        </div>
      </div>
    </div>
  );
}
