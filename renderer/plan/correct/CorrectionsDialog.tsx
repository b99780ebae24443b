import { useEffect, useState, type ReactElement } from 'react';
import type { KeptCorrection } from '../../../shared/api/corrections';
import { localDay } from '../../../shared/days';
import { messageOf } from '../../../shared/errors';
import { formatDay } from '../../base/ui/formatDay';
import { call, on } from '../../base/bridge';
import { closeDialog } from '../../base/store/view';
import { Button, Dialog, Notice } from '../../base/ui';
import { forget } from '../../items/correct/actions';
import styles from './correct.module.css';

function originOf({ at, file, scope }: KeptCorrection): string {
  const name = file.split(/[\\/]/).at(-1);
  return `${formatDay(localDay(new Date(at)), 'full')} · ${scope === file ? 'only in' : 'from'} ${name}`;
}

export function CorrectionsDialog(): ReactElement {
  const [kept, setKept] = useState<KeptCorrection[] | null>(null);
  const [error, setError] = useState<string | null>(null);
  useEffect(() => {
    const list = (): void =>
      void call('corrections.list', null).then(setKept, (cause) => setError(messageOf(cause)));
    list();
    return on('contract.changed', list);
  }, []);

  return (
    <Dialog
      title="Your corrections"
      description="They hold wherever the same words stand in this folder, and change no file."
      size="wide"
      onClose={closeDialog}
    >
      {error && <Notice tone="warning">{error}</Notice>}
      {kept?.length === 0 && (
        <p className={styles.quiet}>
          None yet. When something is read wrongly, right-click it and say what it is.
        </p>
      )}
      <ul className={styles.rows}>
        {kept?.map((one) => (
          <li key={one.id} aria-label={one.about}>
            <div className={styles.words}>
              <p>
                <strong>{one.rule}:</strong> <bdi>{one.about}</bdi>
              </p>
              <p className={styles.quiet}>{originOf(one)}</p>
            </div>
            <Button size="small" onClick={() => void forget(one.id)}>
              Forget
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
