import { memo, type ReactElement } from 'react';
import styles from './DraftEditor.module.css';
import { changesBetween } from './WordChanges';

/** The draft as the agent now has it, with the words that the agent added marked. */
export const AgentVersion = memo(function AgentVersion(props: {
  before: string;
  after: string;
}): ReactElement {
  const parts = changesBetween(props.before, props.after);
  return (
    <figure className={styles.figure}>
      <figcaption className={styles.caption}>The agent’s version</figcaption>
      <p className={styles.theirs} dir="auto">
        {parts
          .filter(({ removed }) => !removed)
          .map(({ added, value }, index) => (added ? <mark key={index}>{value}</mark> : value))}
      </p>
    </figure>
  );
});
