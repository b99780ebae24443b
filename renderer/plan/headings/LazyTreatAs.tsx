import { lazy, Suspense, type ReactElement } from 'react';
import type { TreatAsProps } from './TreatAsDialog';

const TreatAsDialog = lazy(() => import('./TreatAsDialog'));

export function LazyTreatAs(props: TreatAsProps): ReactElement {
  return (
    <Suspense>
      <TreatAsDialog {...props} />
    </Suspense>
  );
}
