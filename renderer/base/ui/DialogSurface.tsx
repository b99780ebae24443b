import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { leaveFocusToKeeper } from '../keys/focus';
import { Button } from './Button';
import { classes } from './classes';
import styles from './Dialog.module.css';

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

export function DialogSurface(props: DialogProps): ReactElement {
  const { title, description, footer, size, bare, onClose, children } = props;
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        {/* Not Dialog.Overlay: its scroll lock adds a style tag, which the CSP forbids. */}
        <div className={styles.scrim}>
          <Dialog.Content
            className={classes(styles.dialog, size === 'wide' && styles.wide)}
            onCloseAutoFocus={leaveFocusToKeeper}
            {...(!description && { 'aria-describedby': undefined })}
          >
            <div className={bare ? 'visually-hidden' : styles.header}>
              <Dialog.Title className={styles.title}>{title}</Dialog.Title>
              {description && (
                <Dialog.Description className={styles.description}>{description}</Dialog.Description>
              )}
            </div>
            {bare ? children : <div className={styles.body}>{children}</div>}
            {footer && <div className={styles.footer}>{footer}</div>}
            {!bare && <Button className={styles.close} icon={X} label="Close" onClick={onClose} />}
          </Dialog.Content>
        </div>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
