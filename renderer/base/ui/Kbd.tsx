import type { ReactElement } from 'react';
import { IS_MAC } from '../keys/chord';
import { classes } from './classes';
import styles from './Kbd.module.css';

const MODIFIER = IS_MAC ? '⌘' : 'Ctrl';

interface KbdProps {
  /** Such as "c" or "Mod+K", where Mod is this platform's Ctrl or Cmd. */
  children: string;
  /** A reminder on a control: seen only while its item has the focus, and never read aloud. */
  hint?: boolean;
}

export function Kbd({ children, hint }: KbdProps): ReactElement {
  const keys = children.length === 1 ? children.toUpperCase() : children.replace('Mod', MODIFIER);
  const label = keys
    .replaceAll(/\+(?=.)/g, ' ')
    .replace('ArrowLeft', '←')
    .replace('ArrowRight', '→');
  // A hint is drawn by CSS, so that it is no part of its control's text.
  if (hint) return <kbd className={classes(styles.key, styles.hint)} data-keys={label} aria-hidden />;
  return <kbd className={styles.key}>{label}</kbd>;
}
