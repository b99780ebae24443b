import { lazy, Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from '../../../base/ui/ErrorBoundary';
import { closeSendDialog, useSlack } from './store';

const SendDialog = lazy(async () => ({ default: (await import('./SendDialog')).SendDialog }));

export function SendDialogHost(): ReactElement {
  const sending = useSlack((state) => state.sending);
  return (
    <ErrorBoundary resetKey={sending} close={closeSendDialog}>
      <Suspense>{sending && <SendDialog {...sending} />}</Suspense>
    </ErrorBoundary>
  );
}
