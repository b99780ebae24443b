import { MessageSquare, X } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Item } from '../../../shared/plan/types';
import { RichText } from '../../base/rich/RichText';
import { actOn } from '../../base/store/actions';
import { Button } from '../../base/ui';
import styles from './Notes.module.css';

export function Notes({ path, item }: { path: string; item: Item }): ReactElement[] {
  return item.notes.map((text, index) => (
    <Fragment key={`${index} ${text}`}>
      <div className={styles.note}>
        <MessageSquare role="img" aria-label="Your note" aria-hidden={false} />
        <p dir="auto">{text}</p>
        <Button
          size="small"
          icon={X}
          label="Remove note"
          onClick={() => actOn(item, { type: 'unnote', text }, path)}
        />
      </div>
      <RichText className={styles.reply} nodes={item.replies?.[index] ?? []} />
    </Fragment>
  ));
}
