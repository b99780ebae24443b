import type { ReactElement } from 'react';
import styles from './IndexProgress.module.css';
import { useArchive } from '../../base/store/archive';

/** One or two files being read again is not worth a flicker. */
const FEWEST_SHOWN = 4;

export function IndexProgress(): ReactElement | null {
  const indexed = useArchive((archive) => archive.indexed);
  const total = useArchive((archive) => archive.files.length);
  if (total - indexed < FEWEST_SHOWN) return null;
  return (
    <label className={styles.progress}>
      Reading plans: {indexed.toLocaleString()} of {total.toLocaleString()}
      <progress value={indexed} max={total} />
    </label>
  );
}
