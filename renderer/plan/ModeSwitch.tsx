import type { ReactElement } from 'react';
import { COMMANDS } from './commands/table';
import { showMode, type Mode } from '../base/store/view';
import { Button } from '../base/ui';
import styles from './PlanHeader.module.css';

const MODES = [
  ['cockpit', COMMANDS.cockpit],
  ['focus', COMMANDS['focus-mode']],
  ['document', COMMANDS.document],
  ['source', COMMANDS.source],
] as const;

export function ModeSwitch({ mode }: { mode: Mode }): ReactElement {
  return (
    <div className={styles.modes} role="group" aria-label="View">
      {MODES.map(([name, { icon, label }]) => (
        <Button
          key={name}
          className={styles.mode}
          icon={icon}
          label={label}
          aria-pressed={name === mode}
          onClick={() => showMode(name)}
        />
      ))}
    </div>
  );
}
