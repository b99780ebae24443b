import { Bot, FolderOpen, MousePointerClick, Repeat } from 'lucide-react';
import type { ReactElement } from 'react';
import { call } from '../../base/bridge';
import { openDemo, pickFolder, setApp } from '../../base/store/app';
import { reportError } from '../../base/store/errors';
import { openDialog } from '../../base/store/view';
import { Button } from '../../base/ui';
import { Logo } from '../../base/ui/Logo';
import styles from './FirstRun.module.css';

const STEPS = [
  {
    icon: Bot,
    title: 'Your agent writes a plan',
    text: 'Plain Markdown in a folder, in whatever shape it likes.',
  },
  {
    icon: MousePointerClick,
    title: 'You work through it here',
    text: 'Answer decisions, tick tasks and copy drafts, with a click or a key.',
  },
  {
    icon: Repeat,
    title: 'Your agent reads your answers',
    text: 'Each one is a small mark in the same file. There is no account, and it works offline.',
  },
];

async function connectAgent(): Promise<void> {
  const app = await call('folder.pick', null);
  setApp(app);
  if (app.folder) openDialog({ name: 'setup' });
}

export function FirstRun(): ReactElement {
  return (
    <main className={styles.screen}>
      <div className={styles.welcome}>
        <Logo size={72} />
        <h1 className={styles.title}>Welcome to Plandeck</h1>
        <p className={styles.lead}>A cockpit for the daily plans that your agent writes.</p>
        <ol className={styles.steps}>
          {STEPS.map(({ icon: Icon, title, text }) => (
            <li key={title}>
              <Icon aria-hidden />
              <div>
                <h2>{title}</h2>
                <p>{text}</p>
              </div>
            </li>
          ))}
        </ol>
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
        <p className={styles.hint}>Or drop a folder on this window.</p>
      </div>
    </main>
  );
}
