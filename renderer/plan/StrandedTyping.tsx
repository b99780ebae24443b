import type { ReactElement } from 'react';
import { isOpen } from '../item/isOpen';
import { usePlan } from '../store/plan';
import { setTypedText, useTyping } from '../store/typing';
import { Button, Input, Notice } from '../ui';
import styles from './PlanNotices.module.css';

/**
 * Words whose item the agent took away in mid-sentence. The field takes the focus, so that the rest of
 * the sentence lands in it and not on the shortcuts.
 */
export function StrandedTyping({ path }: { path: string }): ReactElement[] {
  const fields = useTyping((state) => state.fields);
  const items = usePlan((state) => state.items);
  const stranded = fields.filter(({ path: file, itemId, purpose, text }) => {
    const item = items.get(itemId);
    return file === path && text !== '' && (!item || (purpose === 'answer' && !isOpen(item)));
  });
  return stranded.map((field) => (
    <Notice
      key={field.itemId + field.purpose}
      tone="warning"
      actions={
        <Button size="small" onClick={() => setTypedText(field, undefined)}>
          Discard
        </Button>
      }
    >
      The item changed while you were writing. Your {field.purpose} is kept here, and is not in the file.
      <Input
        className={styles.stranded}
        aria-label={`Your unsaved ${field.purpose}`}
        value={field.text}
        onChange={(event) => setTypedText(field, event.target.value)}
        autoFocus
      />
    </Notice>
  ));
}
