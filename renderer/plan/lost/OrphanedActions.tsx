import type { ReactElement } from 'react';
import type { LostAction } from '../../../shared/api/plans';
import { plural } from '../../../shared/plural';
import { showView } from '../../base/store';
import { Button } from '../../base/ui';
import { ActionRow } from './ActionRow';
import styles from './LostBanner.module.css';
import { dismiss } from './resolve';

/** An agent that clears away what was answered or done is doing its job, so this is one quiet line. */
export function OrphanedActions({ path, orphaned }: { path: string; orphaned: LostAction[] }): ReactElement {
  return (
    <details className={styles.orphaned}>
      <summary>{plural(orphaned.length, 'action')} of yours on items since removed or reworded</summary>
      <ul className={styles.list}>
        {orphaned.map((action) => (
          <ActionRow key={action.id} action={action} />
        ))}
      </ul>
      <div className={styles.buttons}>
        <Button size="small" onClick={() => showView('history')}>
          See what changed
        </Button>
        <Button size="small" variant="ghost" onClick={() => dismiss(path, orphaned)}>
          Clear
        </Button>
      </div>
    </details>
  );
}
