import { useEffect, useState, type ReactElement } from 'react';
import type { SlackWait } from '../../../../shared/api/drafts';
import { on } from '../../../base/bridge';
import styles from './SendDialog.module.css';

export function LookingUp(): ReactElement {
  const [wait, setWait] = useState<SlackWait | null>(null);
  useEffect(() => on('slack.waiting', setWait), []);
  return (
    <p role="status" className={styles.quiet}>
      Looking up the destination…
      {wait &&
        ` Slack has listed ${wait.read.toLocaleString()} ${wait.list}, and gives the rest a minute at a time. This goes on if you close it. An id or a link needs no list.`}
    </p>
  );
}
