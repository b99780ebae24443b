import { Unplug } from 'lucide-react';
import { type ReactElement } from 'react';
import { SendDialogHost } from '../slack/SendDialogHost';
import { useApp } from '../store/app';
import { Button, EmptyState } from '../ui';
import { deferred } from '../ui/deferred';
import { Toaster } from '../ui/Toaster';
import { Dialogs } from './Dialogs';
import { DropZone } from './DropZone';
import { ErrorBoundary } from './ErrorBoundary';
import { Shell } from './Shell';

const FirstRun = deferred(async () => (await import('../start/FirstRun')).FirstRun);

export function App({ problem }: { problem: string | null }): ReactElement {
  const folder = useApp(({ app }) => app?.folder);
  if (problem) {
    return (
      <main>
        <EmptyState
          icon={Unplug}
          title="Plandeck could not start"
          actions={<Button onClick={() => location.reload()}>Try again</Button>}
        >
          {problem}
        </EmptyState>
      </main>
    );
  }
  return (
    <ErrorBoundary>
      {folder ? <Shell key={folder.root} folder={folder} /> : <FirstRun />}
      <Dialogs />
      <SendDialogHost />
      <DropZone />
      <Toaster />
    </ErrorBoundary>
  );
}
