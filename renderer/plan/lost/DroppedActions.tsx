import { Undo2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LostAction } from '../../../shared/api/plans';
import { Button, Notice } from '../../base/ui';
import { ActionRow } from './ActionRow';
import styles from './LostBanner.module.css';
import { dismiss, restore } from './resolve';

interface DroppedActionsProps {
  path: string;
  dropped: LostAction[];
  /** Restoring an added task brings back the item of its tick and notes, so those are tried too. */
  orphaned: LostAction[];
}

export function DroppedActions({ path, dropped, orphaned }: DroppedActionsProps): ReactElement {
  const isOne = dropped.length === 1;
  return (
    <Notice tone="warning" icon={Undo2}>
      <div className={styles.heading}>
        <strong>A rewrite dropped {isOne ? 'one' : dropped.length} of your actions</strong>
        <div className={styles.buttons}>
          <Button size="small" variant="primary" onClick={() => restore(path, [...dropped, ...orphaned])}>
            {isOne ? 'Restore' : 'Restore all'}
          </Button>
          <Button size="small" variant="ghost" onClick={() => dismiss(path, dropped)}>
            {isOne ? 'Dismiss' : 'Dismiss all'}
          </Button>
        </div>
      </div>
      <ul className={styles.list} aria-label="Dropped actions">
        {dropped.map((action) => (
          <ActionRow key={action.id} action={action}>
            {!isOne && (
              <>
                <Button
                  size="small"
                  icon={Undo2}
                  label={`Restore: ${action.label}`}
                  onClick={() => restore(path, [action])}
                />
                <Button
                  size="small"
                  icon={X}
                  label={`Dismiss: ${action.label}`}
                  onClick={() => dismiss(path, [action])}
                />
              </>
            )}
          </ActionRow>
        ))}
      </ul>
    </Notice>
  );
}
