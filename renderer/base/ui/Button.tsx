import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import styles from './Button.module.css';
import { classes } from './classes';
import { Kbd } from './Kbd';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'small' | 'medium' | 'large';
  icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  label?: string;
  /** The key that presses this button while its item has the focus. */
  hotkey?: string;
}

export function Button({
  icon: Icon,
  children,
  variant = children ? 'secondary' : 'ghost',
  size = 'medium',
  label,
  hotkey,
  className,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={classes(styles.button, styles[variant], styles[size], !children && styles.square, className)}
      aria-label={label}
      aria-keyshortcuts={hotkey}
      title={label && hotkey ? `${label} (${hotkey.toUpperCase()})` : label}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
      {hotkey && children && <Kbd hint>{hotkey}</Kbd>}
    </button>
  );
}
