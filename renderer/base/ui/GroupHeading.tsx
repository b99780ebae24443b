import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { OnHover } from './OnHover';
import styles from './GroupHeading.module.css';

interface GroupHeadingProps {
  icon?: LucideIcon;
  count?: ReactNode;
  /** Seen on hover and on focus. */
  actions?: ReactNode;
  children: ReactNode;
}

/** The heading over a group of rows or cards, with a hairline under it. */
export function GroupHeading({ icon: Icon, count, actions, children }: GroupHeadingProps): ReactElement {
  return (
    <div className={styles.row}>
      {Icon && <Icon aria-hidden />}
      <h2 className={styles.heading} dir="auto">
        {children}
      </h2>
      <span className={styles.count}>{count}</span>
      {actions && <OnHover>{actions}</OnHover>}
    </div>
  );
}
