import { Ellipsis, MessageSquarePlus } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { isStillOpen } from '../../../shared/elsewhere';
import { isUnsettled } from '../../../shared/plan/items';
import type { Item } from '../../../shared/plan/types';
import { stopProps } from '../../base/keys/stops';
import { openAtPointer, openBesideButton } from './openMenu';
import { openNote } from '../../base/store/selection';
import { setSubject } from '../../base/store/menu';
import { typing } from '../../base/store/typing';
import { Button, classes } from '../../base/ui';
import { useItemElsewhere } from '../../base/store/elsewhere';
import { ElsewhereNote } from '../elsewhere/ElsewhereNote';
import { ItemField } from './Composer';
import { FreshMark } from './FreshMark';
import styles from './ItemFrame.module.css';
import { Notes } from './Notes';

interface ItemFrameProps {
  path: string;
  item: Item;
  /** What a screen reader says when j or k arrives. */
  label: string;
  /** The id of the element that it reads after that. */
  describedBy?: string;
  className?: string;
  children: ReactNode;
}

/**
 * What every task, decision and draft has: a stop for the keyboard, the fresh mark, a menu, and notes
 * for the agent. Its two buttons take the top right corner.
 */
export function ItemFrame(props: ItemFrameProps): ReactElement {
  const { path, item, label, describedBy, className, children } = props;
  const note = { path, itemId: item.id, purpose: 'note' } as const;
  const subject = { path, item };
  const place = { path, id: item.id };
  const elsewhere = useItemElsewhere(place);
  const typed = typing.useOne(note);
  // The corner is unseen until then, and a long plan's icons would take a fifth of the page's nodes.
  const [isReached, setReached] = useState(false);
  return (
    <div
      {...stopProps}
      ref={(stop) => setSubject(stop, subject)}
      className={classes(styles.frame, item.type === 'task' ? styles.row : styles.card, className)}
      role="group"
      aria-label={label}
      aria-describedby={describedBy}
      data-item={item.id}
      data-seen={`${path} ${item.id} ${item.rev}`}
      data-open={isStillOpen(item, elsewhere && { [item.id]: elsewhere }) ? '' : undefined}
      onPointerOver={() => setReached(true)}
      onFocus={() => setReached(true)}
      onContextMenu={(event) => openAtPointer(event, subject)}
    >
      {children}
      {elsewhere && (isUnsettled(item) || elsewhere.settled) && (
        <div className={styles.notes}>
          <ElsewhereNote place={place} elsewhere={elsewhere} isBrief={item.type === 'task'} />
        </div>
      )}
      <FreshMark path={path} id={item.id} />
      <div className={styles.corner}>
        <Button
          size="small"
          icon={isReached ? MessageSquarePlus : undefined}
          label="Note for the agent"
          hotkey="r"
          onClick={() => openNote(path, item.id)}
        />
        <Button
          size="small"
          icon={isReached ? Ellipsis : undefined}
          label="Actions"
          hotkey="."
          aria-haspopup="menu"
          onClick={(event) => openBesideButton(event, subject)}
        />
      </div>
      {(item.notes.length > 0 || typed !== undefined) && (
        <div className={styles.notes}>
          <Notes path={path} item={item} />
          <ItemField field={note} item={item} />
        </div>
      )}
    </div>
  );
}
