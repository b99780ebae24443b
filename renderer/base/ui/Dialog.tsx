import type { ReactNode } from 'react';
import { deferred } from './deferred';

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
export const Dialog = deferred<DialogProps>(async () => (await import('./DialogSurface')).DialogSurface);
