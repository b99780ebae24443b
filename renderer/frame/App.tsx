import { Unplug } from 'lucide-react';
import { type ReactElement } from 'react';
import { SendDialogHost } from '../items/draft/slack/SendDialogHost';
import { useApp } from '../base/store/app';
import { Button, EmptyState } from '../base/ui';
import { deferred } from '../base/ui/deferred';
import { Toaster } from '../base/ui/Toaster';
import { Dialogs } from './Dialogs';
import { DropZone } from './DropZone';
import { ErrorBoundary } from '../base/ui/ErrorBoundary';
import { Shell } from './Shell';

const FirstRun = deferred(async () => (await import('./start/FirstRun')).FirstRun);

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
