import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes';
import styles from './Page.module.css';

interface PageProps {
  title: ReactNode;
  subtitle?: ReactNode;
  /** Controls at the end of the header. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A whole view: a header that stays, over a column that scrolls. */
export function Page({ title, subtitle, actions, children }: PageProps): ReactElement {
  return (
    <>
      <PageHeader title={title} subtitle={subtitle} actions={actions} />
      <Scroller>
        <Column>{children}</Column>
      </Scroller>
    </>
  );
}

interface PageHeaderProps extends Omit<PageProps, 'children'> {
  /** Gives the subtitle a row of its own at every width, under a larger title. */
  isStacked?: boolean;
}

export function PageHeader({ title, subtitle, actions, isStacked }: PageHeaderProps): ReactElement {
  return (
    <header className={classes(styles.header, isStacked && styles.stacked)}>
      <h1 className={styles.title} dir="auto">
        {title}
      </h1>
      <div className={styles.subtitle}>{subtitle}</div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </header>
  );
}

export function Scroller({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={styles.scroller} data-scroller tabIndex={0} role="region" aria-label="Content">
      {children}
    </div>
  );
}

export function Column({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.column}>{children}</div>;
}
