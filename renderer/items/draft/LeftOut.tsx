import type { ReactElement } from 'react';
import { classes } from '../../base/ui';
import styles from './DraftCard.module.css';

/** The comments and block ids that are in the draft, and not in the message. */
export function LeftOut({ asides }: { asides: string[] }): ReactElement | null {
  if (asides.length === 0) return null;
  return (
    <dl className={classes(styles.fields, styles.leftOut)}>
      <dt>Left out</dt>
      {asides.map((aside, index) => (
        <dd key={index} dir="auto">
          {aside}
        </dd>
      ))}
    </dl>
  );
}
