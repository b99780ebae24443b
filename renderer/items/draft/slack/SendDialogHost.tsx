import { lazy, Suspense, type ReactElement } from 'react';
import { useSlack } from './store';

const SendDialog = lazy(async () => ({ default: (await import('./SendDialog')).SendDialog }));

export function SendDialogHost(): ReactElement {
  const sending = useSlack((state) => state.sending);
  return <Suspense>{sending && <SendDialog {...sending} />}</Suspense>;
}
