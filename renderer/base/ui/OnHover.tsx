import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes';
import styles from './OnHover.module.css';

/** Controls that are seen only while their parent is under the pointer or holds the focus. */
export function OnHover({ className, children }: { className?: string; children: ReactNode }): ReactElement {
  return <div className={classes(styles.controls, className)}>{children}</div>;
}
