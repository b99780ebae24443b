import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { call } from '../../base/bridge';
import { openDemo, pickFolder, setApp } from '../../base/store/app';
import { reportError } from '../../base/store/errors';
import { openDialog } from '../../base/store/view';
import { Button } from '../../base/ui';
import { Logo } from '../../base/ui/Logo';
import styles from './FirstRun.module.css';
import { Sample } from './Sample';

async function connectAgent(): Promise<void> {
  const app = await call('folder.pick', null);
  setApp(app);
  if (app.folder) openDialog({ name: 'setup' });
}

export function FirstRun(): ReactElement {
  return (
    <main className={styles.screen}>
      <div className={styles.welcome}>
        <Logo size={52} />
        <h1 className={styles.title}>Welcome to Plandeck</h1>
        <p className={styles.lead}>One place for all that your agents ask of you.</p>
        <Sample />
        <div className={styles.actions}>
          <Button variant="primary" size="large" icon={FolderOpen} onClick={pickFolder}>
            Open a folder…
          </Button>
          <Button size="large" onClick={() => connectAgent().catch(reportError)}>
            Connect an agent…
          </Button>
          <Button size="large" variant="ghost" onClick={openDemo}>
            Try the demo
          </Button>
        </div>
        <p className={styles.hint}>
          Or drop a folder on this window. There is no account, and it works offline.
        </p>
      </div>
    </main>
  );
}
