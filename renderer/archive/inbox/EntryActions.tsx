import { ArrowUpRight, CircleMinus, Clock, Plus, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { DISMISSED } from '../../../shared/set-aside';
import { reportError, showPlan } from '../../base/store';
import { Button } from '../../base/ui';
import type { ButtonProps } from '../../base/ui/Button';
import { type Aside, bringBack, drop } from '../../items/later/actions';
import { askWhen } from '../../items/later/commands';
import { addToToday, isLeftBehind } from './carry';
import type { Entry } from './entries';
import { returnOf } from './looks';
import styles from './Pane.module.css';
import { moveOnFrom, toggleSelected } from './store';

interface RowActionsProps {
  entries: Entry[];
  today: string;
  /** The keys are for the chosen row, and never for a selection, part of which may be out of sight. */
  isChosen?: boolean;
}

/** A row as Bring back needs it, or nothing when it has not been put aside. */
function asideOf(entry: Entry, today: string): Aside[] {
  const { until = '', startsOn = '' } = entry;
  if (until === DISMISSED || until > today) return [entry];
  return startsOn > today ? [{ ...entry, state: 'deferred' }] : [];
}

function dropAll(entries: Entry[]): void {
  moveOnFrom(entries);
  void drop(entries);
}

/** A key for something whose control stands elsewhere. */
function Key({ keys, run }: { keys: string; run(): void }): ReactElement {
  return <button type="button" hidden aria-keyshortcuts={keys} onClick={run} />;
}

/** What the Inbox can do with any rows, besides what their own cards offer. */
export function RowActions({ entries, today, isChosen }: RowActionsProps): ReactElement {
  const live = entries.filter(({ group }) => group !== 'dropped');
  const toCarry = live.filter((entry) => isLeftBehind(entry, today));
  const aside = entries.flatMap((entry) => asideOf(entry, today));
  const look = (...keys: string[]): ButtonProps => ({
    size: 'small',
    ...(isChosen && { variant: 'ghost', hotkey: keys[0], 'aria-keyshortcuts': keys.join(' ') }),
  });
  const hasOwnDrop = isChosen && entries[0]?.type === 'draft';
  return (
    <>
      {toCarry.length > 0 && (
        <Button {...look('a')} icon={Plus} onClick={() => addToToday(toCarry).catch(reportError)}>
          Add to today
        </Button>
      )}
      {aside.length > 0 && (
        <Button {...look('Shift+B')} icon={Undo2} onClick={() => void bringBack(aside)}>
          Bring back
        </Button>
      )}
      {live.length > 0 && (
        <>
          <Button
            {...look('l', 'z')}
            icon={Clock}
            aria-haspopup="dialog"
            onClick={() => askWhen(live, () => moveOnFrom(live))}
          >
            Later
          </Button>
          {hasOwnDrop ? (
            <Key keys="Backspace" run={() => dropAll(live)} />
          ) : (
            <Button {...look('#', 'Backspace')} icon={CircleMinus} onClick={() => dropAll(live)}>
              Drop
            </Button>
          )}
        </>
      )}
      {isChosen && live.length === 0 && <Key keys="# Backspace" run={() => void bringBack(aside)} />}
    </>
  );
}

/** The line of controls under the chosen item. */
export function EntryActions({ entry, today }: { entry: Entry; today: string }): ReactElement {
  const { path, id, line, type, carried } = entry;
  const returns = returnOf(entry, today);
  const remarks = [
    returns && `Comes back: ${returns}.`,
    carried?.parent && `It stands under “${carried.parent}”, which is done.`,
  ].filter(Boolean);
  return (
    <>
      {remarks.length > 0 && <p className={styles.remark}>{remarks.join(' ')}</p>}
      <div className={styles.actions}>
        <RowActions entries={[entry]} today={today} isChosen />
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
        <Key keys="m" run={() => toggleSelected(entry)} />
      </div>
    </>
  );
}
