import type { ReactElement } from 'react';
import { Notice } from '../../base/ui';
import styles from './rows.module.css';
import { useArchive, useIsIndexed } from '../../base/store/archive';

/** Says why a view across days is not the whole picture, when it is not. */
export function QueryStatus({ error }: { error?: string | null }): ReactElement | null {
  const isIndexed = useIsIndexed();
  const left = useArchive(({ files, indexed }) => files.length - indexed);
  if (!error && (isIndexed || left < 2)) return null;
  return (
    <div className={styles.group}>
      <Notice tone={error ? 'danger' : 'neutral'}>
        {error ?? `Still reading ${left.toLocaleString()} files. More may appear here.`}
      </Notice>
    </div>
  );
}
