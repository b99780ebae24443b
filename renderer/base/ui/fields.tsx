import type { ComponentProps, ReactElement } from 'react';
import { classes } from './classes';
import styles from './fields.module.css';

export function Input({ className, ...rest }: ComponentProps<'input'>): ReactElement {
  return <input dir="auto" className={classes(styles.field, className)} {...rest} />;
}

/** Grows with its text. */
export function TextArea({ className, ...rest }: ComponentProps<'textarea'>): ReactElement {
  return <textarea dir="auto" className={classes(styles.field, styles.area, className)} {...rest} />;
}

export function Select({ className, ...rest }: ComponentProps<'select'>): ReactElement {
  return <select className={classes(styles.field, styles.select, className)} {...rest} />;
}
