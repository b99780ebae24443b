import { diffWordsWithSpace } from 'diff';
import { memo, type ReactElement } from 'react';
import styles from './DraftEditor.module.css';

/** Past this the text is as good as new, and comparing it would hold up the window. */
const MOST_CHANGES = 400;

/** The draft as the agent now has it, with the words that the agent added marked. */
export const AgentVersion = memo(function AgentVersion(props: {
  before: string;
  after: string;
}): ReactElement {
  const parts = diffWordsWithSpace(props.before, props.after, { maxEditLength: MOST_CHANGES });
  return (
    <figure className={styles.figure}>
      <figcaption className={styles.caption}>The agent’s version</figcaption>
      <p className={styles.theirs} dir="auto">
        {parts
          ?.filter(({ removed }) => !removed)
          .map(({ added, value }, index) => (added ? <mark key={index}>{value}</mark> : value)) ??
          props.after}
      </p>
    </figure>
  );
});
