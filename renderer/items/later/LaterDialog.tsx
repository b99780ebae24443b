import { Command } from 'cmdk';
import { Clock } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { addDays, startOfWeek } from '../../../shared/days';
import { useToday } from '../../base/store/clock';
import { closeDialog } from '../../base/store/view';
import { Dialog } from '../../base/ui';
import { formatDay, nameDay } from '../../base/ui/formatDay';
import styles from '../../base/ui/Palette.module.css';
import { dayAfter } from './typedDay';

interface LaterDialogProps {
  /** Names the item, or counts the items. */
  what: string;
  choose(day: string): void;
}

function choicesFor(words: string, today: string): { label: string; day: string }[] {
  const tomorrow = addDays(today, 1);
  const usual = [
    { label: 'Tomorrow', day: tomorrow },
    { label: 'Next week', day: addDays(startOfWeek(tomorrow), 7) },
  ];
  const begun = usual.filter(({ label }) => label.toLowerCase().startsWith(words.trim().toLowerCase()));
  const day = begun.length === 0 ? dayAfter(today, words) : null;
  return day ? [{ label: nameDay(day, today), day }] : begun;
}

export function LaterDialog({ what, choose }: LaterDialogProps): ReactElement {
  const [words, setWords] = useState('');
  const choices = choicesFor(words, useToday());

  function pick(day: string): void {
    // The dialog must let go of the focus before the next item can take it.
    flushSync(closeDialog);
    choose(day);
  }

  return (
    <Dialog title="Later" bare onClose={closeDialog}>
      <Command className={styles.palette} label="Until when?" shouldFilter={false} vimBindings={false} loop>
        <div className={styles.search}>
          <Clock aria-hidden />
          <Command.Input value={words} onValueChange={setWords} placeholder="When? Try “fri” or “3 Jan”" />
        </div>
        <Command.List className={styles.list} hidden={choices.length === 0}>
          <Command.Group heading={<span className={styles.label}>Put off {what} until</span>}>
            {choices.map(({ label, day }) => (
              <Command.Item key={day} className={styles.choice} value={day} onSelect={() => pick(day)}>
                <span className={styles.label}>{label}</span>
                <span className={styles.detail}>{formatDay(day, 'full')}</span>
              </Command.Item>
            ))}
          </Command.Group>
        </Command.List>
        {choices.length === 0 && (
          <p className={styles.none} role="status">
            That is no day to come. Try “fri”, “3 Jan” or “in 2 weeks”.
          </p>
        )}
      </Command>
    </Dialog>
  );
}
