import { memo, useId, type ReactElement } from 'react';
import type { Task } from '../../shared/plan/types';
import { ItemFrame } from '../item/ItemFrame';
import { RichText } from '../rich/RichText';
import { actOn } from '../store/actions';
import { Badge } from '../ui';
import styles from './TaskRow.module.css';

export const TaskRow = memo(function TaskRow({ path, task }: { path: string; task: Task }): ReactElement {
  const titleId = useId();
  return (
    <ItemFrame path={path} item={task} label={task.done ? 'Done task' : 'Task'} describedBy={titleId}>
      <div className={styles.line}>
        <input
          className={styles.box}
          type="checkbox"
          checked={task.done}
          aria-label={task.text || 'Untitled task'}
          aria-keyshortcuts="x Space"
          onChange={() => actOn(task, { type: task.done ? 'undone' : 'done' }, path)}
        />
        <div id={titleId} className={styles.text} dir="auto">
          <RichText className={task.done ? styles.done : styles.open} nodes={task.title} inline />{' '}
          {task.status && <Badge tone={task.done ? 'success' : 'neutral'}>{task.status}</Badge>}
        </div>
      </div>
      <RichText className={styles.details} nodes={task.details} />
    </ItemFrame>
  );
});
