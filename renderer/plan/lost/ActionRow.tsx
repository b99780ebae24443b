import type { ReactElement, ReactNode } from 'react';
import type { LostAction } from '../../../shared/api/plans';
import { formatMoment } from '../../base/ui/formatMoment';
import styles from './LostBanner.module.css';

export function ActionRow({ action, children }: { action: LostAction; children?: ReactNode }): ReactElement {
  return (
    <li className={styles.row}>
      <div className={styles.label}>
        <bdi>{action.label}</bdi> <time dateTime={action.at}>{formatMoment(new Date(action.at))}</time>
        {action.words && !action.restorable && (
          <blockquote className={styles.words} dir="auto">
            {action.words}
          </blockquote>
        )}
      </div>
      {children}
    </li>
  );
}
