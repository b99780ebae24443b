import { type ReactElement, useEffect } from 'react';
import { useNewDayQuestion } from '../../base/store/startToday';
import { deferred } from '../../base/ui/deferred';
import { ErrorBoundary } from '../../base/ui/ErrorBoundary';

const StartTodayDialog = deferred(async () => (await import('./StartTodayDialog')).StartTodayDialog);

const close = (): void => useNewDayQuestion.setState(null, true);

export function StartToday(): ReactElement | null {
  const question = useNewDayQuestion();
  useEffect(() => close, []);
  return (
    question && (
      <ErrorBoundary close={close}>
        <StartTodayDialog {...question} onClose={close} />
      </ErrorBoundary>
    )
  );
}
