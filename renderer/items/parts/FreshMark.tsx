import type { ReactElement } from 'react';
import { usePlan } from '../../base/store/plan';
import styles from './FreshMark.module.css';

const LABELS = { new: 'New since you last looked', changed: 'Changed since you last looked' };

/** A dot in the margin of an item or a section: filled when new, hollow when changed. */
export function FreshMark({ path, id }: { path: string; id: string }): ReactElement | null {
  const fresh = usePlan(({ document }) => (document?.path === path ? document.fresh[id] : undefined));
  if (!fresh) return null;
  const label = LABELS[fresh];
  return <span className={styles.mark} data-fresh={fresh} role="img" aria-label={label} title={label} />;
}
