import { Unplug } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { SendDialogHost } from '../slack/SendDialogHost';
import { useApp } from '../store/app';
import { Button, EmptyState } from '../ui';
import { Toaster } from '../ui/Toaster';
import { Dialogs } from './Dialogs';
import { DropZone } from './DropZone';
import { ErrorBoundary } from './ErrorBoundary';
import { Shell } from './Shell';

const FirstRun = lazy(() => import('../start/FirstRun'));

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
      {folder ? (
        <Shell key={folder.root} folder={folder} />
      ) : (
        <Suspense>
          <FirstRun />
        </Suspense>
      )}
      <Dialogs />
      <SendDialogHost />
      <DropZone />
      <Toaster />
    </ErrorBoundary>
  );
}
