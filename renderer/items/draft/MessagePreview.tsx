import type { ReactElement } from 'react';
import type { Rich } from '../../../shared/plan/rich';
import { RichText } from '../../base/rich/RichText';
import { classes } from '../../base/ui';
import styles from './MessagePreview.module.css';

/** A message as its reader will see it. */
export function MessagePreview({ nodes, isSettled }: { nodes: Rich[]; isSettled?: boolean }): ReactElement {
  return <RichText nodes={nodes} className={classes(styles.message, isSettled && styles.settled)} />;
}
