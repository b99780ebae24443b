import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';

const DialogSurface = lazy(() => import('./DialogSurface'));

export interface DialogProps {
  title: string;
  description?: ReactNode;
  /** The buttons along the bottom, the main one last. */
  footer?: ReactNode;
  size?: 'medium' | 'wide';
  /** No visible title and no padding: the content fills the dialog. */
  bare?: boolean;
  onClose: () => void;
  children?: ReactNode;
}

/** Open for as long as it is mounted. The focus returns to where it was. */
export function Dialog(props: DialogProps): ReactElement {
  return (
    <Suspense>
      <DialogSurface {...props} />
    </Suspense>
  );
}
