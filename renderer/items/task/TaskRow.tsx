import { memo, useId, type ReactElement } from 'react';
import { isOpenTask } from '../../../shared/plan/items';
import type { Task } from '../../../shared/plan/types';
import { ItemField } from '../parts/Composer';
import { ItemFrame } from '../parts/ItemFrame';
import { RichText } from '../../base/rich/RichText';
import { actOn } from '../../base/store/actions';
import { typing } from '../../base/store/typing';
import { Badge } from '../../base/ui';
import { STATES } from './states';
import { TagChip } from './TagChip';
import styles from './TaskRow.module.css';

export const TaskRow = memo(function TaskRow({ path, task }: { path: string; task: Task }): ReactElement {
  const titleId = useId();
  const wording = { path, itemId: task.id, purpose: 'wording' } as const;
  const isEditing = typing.useOne(wording)?.isShelved === false;
  const { name, badge, tone } = STATES[task.state];
  const isOpen = isOpenTask(task);
  const status = task.status ?? badge;
  return (
    <ItemFrame path={path} item={task} label={name} describedBy={titleId}>
      <div className={styles.line}>
        <input
          className={styles.box}
          type="checkbox"
          data-state={task.state}
          checked={task.done}
          aria-label={task.text || 'Untitled task'}
          aria-keyshortcuts="x Space"
          onChange={() => actOn(task, { type: task.done ? 'undone' : 'done' }, path)}
        />
        <div className={styles.text} dir="auto">
          <div id={titleId} hidden={isEditing}>
            <RichText className={isOpen ? styles.open : styles.done} nodes={task.title} inline />{' '}
            {(status || task.tags.length > 0) && (
              <span className={styles.chips}>
                {status && <Badge tone={tone}>{status}</Badge>}
                {task.tags.map((tag, index) => (
                  <TagChip key={index} tag={tag} isOpen={isOpen} />
                ))}
              </span>
            )}
          </div>
          <ItemField className={isEditing ? styles.wording : undefined} field={wording} item={task} />
        </div>
      </div>
      <RichText className={styles.details} nodes={task.details} />
      <ItemField className={styles.details} field={{ ...wording, purpose: 'subtask' }} item={task} />
    </ItemFrame>
  );
});
