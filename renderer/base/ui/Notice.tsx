import { Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { asideProps } from '../keys/focus';
import type { Tone } from './Badge';
import { classes } from './classes';
import styles from './Notice.module.css';
import tones from './tones.module.css';

interface NoticeProps {
  tone?: Tone;
  icon?: LucideIcon;
  /** Small buttons, at the end of the line. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A banner: something to know or to act on that does not interrupt. */
export function Notice({ tone = 'neutral', icon, actions, children }: NoticeProps): ReactElement {
  const isProblem = tone === 'warning' || tone === 'danger';
  const Icon = icon ?? (isProblem ? TriangleAlert : Info);
  return (
    <div
      {...asideProps}
      className={classes(styles.notice, tones[tone])}
      role={tone === 'danger' ? 'alert' : 'status'}
    >
      <Icon aria-hidden />
      <div className={styles.body}>
        <div className={styles.text}>{children}</div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
    </div>
  );
}
