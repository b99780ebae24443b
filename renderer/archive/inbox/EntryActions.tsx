import { AlarmClock, ArrowUpRight, Ban, Plus, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { reportError, showPlan } from '../../base/store';
import { Button } from '../../base/ui';
import type { ButtonProps } from '../../base/ui/Button';
import { addToToday, bringBack, drop, isLeftBehind, isSetAside, putOff } from './actions';
import type { Entry } from './entries';
import { returnOf } from './looks';
import styles from './Pane.module.css';
import { nameRows } from './setAside';
import { askWhen } from './SnoozeDialog';
import { toggleSelected } from './store';

interface RowActionsProps {
  entries: Entry[];
  today: string;
  /** The keys are for the chosen row, and never for a selection, part of which may be out of sight. */
  hasKeys?: boolean;
}

/** What the Inbox can do with any rows, besides what their own cards offer. */
export function RowActions({ entries, today, hasKeys }: RowActionsProps): ReactElement {
  const toCarry = entries.filter((entry) => isLeftBehind(entry, today));
  const aside = entries.filter((entry) => isSetAside(entry, today));
  const live = entries.filter(({ group }) => group !== 'dropped');
  const look = (hotkey?: string): ButtonProps => ({
    size: 'small',
    ...(hasKeys && { variant: 'ghost', hotkey }),
  });
  return (
    <>
      {toCarry.length > 0 && (
        <Button {...look('a')} icon={Plus} onClick={() => addToToday(toCarry).catch(reportError)}>
          Add to today
        </Button>
      )}
      {aside.length > 0 && (
        <Button {...look('Backspace')} icon={Undo2} onClick={() => bringBack(aside)}>
          Bring back
        </Button>
      )}
      {live.length > 0 && (
        <>
          <Button
            {...look('z')}
            icon={AlarmClock}
            aria-haspopup="dialog"
            onClick={() => askWhen(nameRows(live), (day) => putOff(live, day))}
          >
            Later
          </Button>
          <Button {...look(aside.length > 0 ? undefined : 'Backspace')} icon={Ban} onClick={() => drop(live)}>
            Drop
          </Button>
        </>
      )}
    </>
  );
}

/** The line of controls under the chosen item. */
export function EntryActions({ entry, today }: { entry: Entry; today: string }): ReactElement {
  const { path, id, line, type, group, carried } = entry;
  const returns = returnOf(entry, today);
  const remarks = [
    group === 'blocked' && 'An agent cannot go on until you answer.',
    returns && `Comes back: ${returns}.`,
    carried?.parent && `It stands under “${carried.parent}”, which is done.`,
  ].filter(Boolean);
  return (
    <>
      {remarks.length > 0 && <p className={styles.remark}>{remarks.join(' ')}</p>}
      <div className={styles.actions}>
        <RowActions entries={[entry]} today={today} hasKeys />
        <Button
          className={styles.last}
          size="small"
          variant="ghost"
          icon={ArrowUpRight}
          hotkey="Enter"
          onClick={() => void showPlan(path, { itemId: type === 'waiting' ? null : id, line })}
        >
          Show in plan
        </Button>
        {/* The row's own box is in the list, out of the keys' reach. */}
        <button type="button" hidden aria-keyshortcuts="m" onClick={() => toggleSelected(entry)} />
      </div>
    </>
  );
}
