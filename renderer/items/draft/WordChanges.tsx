import { diffWordsWithSpace, type Change } from 'diff';
import type { ReactElement } from 'react';
import styles from './WordChanges.module.css';

/** With more changes than this, the text counts as new, since comparing it would hold up the window. */
const MOST_CHANGES = 400;
/** How much of what is unchanged stands on each side of a change. */
const CONTEXT = 40;

export function changesBetween(before: string, after: string): Pick<Change, 'added' | 'removed' | 'value'>[] {
  return (
    diffWordsWithSpace(before, after, { maxEditLength: MOST_CHANGES }) ?? [
      { added: false, removed: true, value: before },
      { added: true, removed: false, value: after },
    ]
  );
}

function shortened(text: string, isFirst: boolean, isLast: boolean): string {
  const characters = [...text];
  if (characters.length <= CONTEXT * 3) return text;
  const head = isFirst
    ? ''
    : characters
        .slice(0, CONTEXT)
        .join('')
        .replace(/\s\S*$/, '');
  const tail = isLast
    ? ''
    : characters
        .slice(-CONTEXT)
        .join('')
        .replace(/^\S*\s/, '');
  return `${head} … ${tail}`;
}

/** The words that went, struck out, beside those that came. */
export function WordChanges({ before, after }: { before: string; after: string }): ReactElement {
  const parts = changesBetween(before, after);
  return (
    <p className={styles.changes} dir="auto">
      {parts.map(({ added, removed, value }, index) => {
        if (added) return <ins key={index}>{value}</ins>;
        return removed ? (
          <del key={index}>{value}</del>
        ) : (
          shortened(value, index === 0, index === parts.length - 1)
        );
      })}
    </p>
  );
}
