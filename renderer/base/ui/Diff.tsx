import { useMemo, type ReactElement } from 'react';
import { classes } from './index';
import styles from './Diff.module.css';
import { hunksBetween, type DiffLine } from './hunks';

const SIGNS = { same: '', added: '+', removed: '−' };
const TAGS = { same: 'span', added: 'ins', removed: 'del' } as const;

export function Diff({ older, newer }: { older: string; newer: string }): ReactElement {
  const hunks = useMemo(() => hunksBetween(older, newer), [older, newer]);
  if (!hunks) return <p className={styles.remark}>These differ in too many lines to compare.</p>;
  if (hunks.length === 0) return <p className={styles.remark}>The text is the same.</p>;
  return (
    <div className={styles.diff} role="group" aria-label="Changes">
      {hunks.map((lines, hunk) => (
        <div key={hunk} className={styles.hunk}>
          {lines.map((line, index) => (
            <Line key={index} {...line} />
          ))}
        </div>
      ))}
    </div>
  );
}

function Line({ kind, number, parts }: DiffLine): ReactElement {
  const Text = TAGS[kind];
  return (
    <div className={classes(styles.line, styles[kind])}>
      <span className={styles.number} aria-hidden>
        {number}
      </span>
      <span className={styles.sign}>{SIGNS[kind]}</span>
      <Text className={styles.text} dir="auto">
        {parts.map(({ text, differs }, index) => (differs ? <mark key={index}>{text}</mark> : text))}
      </Text>
    </div>
  );
}
