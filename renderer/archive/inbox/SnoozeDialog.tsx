import { type FormEvent, type ReactElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { addDays, localDay, startOfWeek } from '../../../shared/days';
import { formatDay } from '../../base/ui/formatDay';
import { Button, Dialog, Input } from '../../base/ui';
import styles from './SnoozeDialog.module.css';

const useSnoozing = create<{ name: string; then(day: string): void } | null>(() => null);

const close = (): void => useSnoozing.setState(null, true);

export function askWhen(name: string, then: (day: string) => void): void {
  useSnoozing.setState({ name, then }, true);
}

export function SnoozeDialog(): ReactElement | null {
  const snoozing = useSnoozing();
  const [picked, setPicked] = useState('');
  if (!snoozing) return null;
  const today = localDay();
  const tomorrow = addDays(today, 1);
  const choices = {
    Tomorrow: tomorrow,
    'Next week': addDays(startOfWeek(tomorrow), 7),
    'In a month': addDays(today, 30),
  };

  function snooze(until: string, event?: FormEvent): void {
    event?.preventDefault();
    // The dialog must let go of the focus before it can move on from the row that is leaving.
    flushSync(close);
    snoozing?.then(until);
  }

  return (
    <Dialog title="Later" description={`Out of sight until that day: ${snoozing.name}.`} onClose={close}>
      <div className={styles.choices}>
        {Object.entries(choices).map(([label, day]) => (
          <Button key={label} autoFocus={day === tomorrow} onClick={() => snooze(day)}>
            {label} <span className={styles.muted}>{formatDay(day, 'short')}</span>
          </Button>
        ))}
      </div>
      <form className={styles.choices} onSubmit={(event) => snooze(picked, event)}>
        <Input
          type="date"
          aria-label="Another day"
          required
          min={tomorrow}
          max="9999-12-31"
          value={picked}
          onChange={(event) => setPicked(event.target.value)}
        />
        <Button type="submit" variant="primary" disabled={!picked}>
          Put off
        </Button>
      </form>
    </Dialog>
  );
}
