import type { ReactElement } from 'react';
import { showMode, type Mode } from '../base/store/view';
import { Button } from '../base/ui';
import styles from './PlanHeader.module.css';

const MODES: { mode: Mode; name: string; shows: string }[] = [
  { mode: 'cockpit', name: 'Cockpit', shows: 'The whole plan, with what needs you first' },
  { mode: 'focus', name: 'Focus', shows: 'Only what is still open (F)' },
  { mode: 'document', name: 'Document', shows: 'The plan in the order it was written (V)' },
  { mode: 'source', name: 'Source', shows: 'The Markdown of the file (Shift+V)' },
];

export function ModeSwitch({ mode: current }: { mode: Mode }): ReactElement {
  return (
    <div className={styles.modes} role="group" aria-label="View">
      {MODES.map(({ mode, name, shows }) => (
        <Button
          key={mode}
          className={styles.mode}
          variant="ghost"
          size="small"
          title={shows}
          aria-pressed={mode === current}
          onClick={() => showMode(mode)}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}
