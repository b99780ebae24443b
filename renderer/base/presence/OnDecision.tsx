import type { ReactElement } from 'react';
import { titleOfAgent } from '../../../shared/api/presence';
import { splitPath } from '../bridge/folders';
import { classes } from '../ui';
import { formatMoment } from '../ui/formatMoment';
import styles from './presence.module.css';
import { usePresence } from './store';

interface Place {
  path: string;
  id: string;
}

const isAt = (place: Place) => (other: Place) =>
  other.id === place.id && splitPath(other.path).path === splitPath(place.path).path;

/** Says that an agent cannot go on without the answer to this decision. */
export function Awaited(place: Place): ReactElement | null {
  const blocked = usePresence((presence) => presence.blocked.find(isAt(place)), splitPath(place.path).folder);
  if (!blocked) return null;
  const agent = titleOfAgent(blocked.agent);
  return (
    <span
      className={classes(styles.status, styles.awaited)}
      data-state="waiting"
      title={
        blocked.resumes
          ? 'It goes on when you answer.'
          : 'It has stopped, and hears your answer with your next prompt.'
      }
    >
      <span className={styles.dot} />
      <span className={styles.words}>{agent} is waiting for this answer</span>
    </span>
  );
}

/** Whether an agent has heard the answer to this decision. */
export function Receipt(place: Place): ReactElement | null {
  const heardAt = usePresence(
    (presence) => presence.answers.find(isAt(place))?.heardAt,
    splitPath(place.path).folder,
  );
  if (heardAt === undefined) return null;
  return (
    <span className={styles.receipt} data-heard={heardAt !== null || undefined}>
      {heardAt === null ? 'Not heard yet' : `Heard ${formatMoment(new Date(heardAt))}`}
    </span>
  );
}
