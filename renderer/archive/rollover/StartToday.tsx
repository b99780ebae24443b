import { type ReactElement, useEffect } from 'react';
import { useCarriedAtFirst } from '../../base/store/startToday';
import { deferred } from '../../base/ui/deferred';
import { ErrorBoundary } from '../../base/ui/ErrorBoundary';

const StartTodayDialog = deferred(async () => (await import('./StartTodayDialog')).StartTodayDialog);

const close = (): void => useCarriedAtFirst.setState(null, true);

export function StartToday(): ReactElement | null {
  const chosen = useCarriedAtFirst();
  useEffect(() => close, []);
  return (
    chosen && (
      <ErrorBoundary close={close}>
        <StartTodayDialog chosen={chosen} onClose={close} />
      </ErrorBoundary>
    )
  );
}
