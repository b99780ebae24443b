import { MessageSquareMore } from 'lucide-react';
import type { ReactElement } from 'react';
import styles from './inline.module.css';

/** Folded to a mark. Its words stay in the page, where find and Expand all reach them. */
export function Comment({ text }: { text: string }): ReactElement {
  return (
    <details className={styles.comment} onClick={(event) => event.stopPropagation()}>
      <summary title={text} aria-label="Comment">
        <MessageSquareMore aria-hidden />
      </summary>
      <span className={styles.literal}>{text}</span>
    </details>
  );
}
