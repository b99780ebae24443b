import type { ReactElement, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { PlanDocument } from '../../../shared/api/plans';
import type { TypingField, Typing } from '../../../shared/api/typing';
import { itemsOf } from '../../../shared/plan/items';
import type { Item } from '../../../shared/plan/types';
import { isActiveField, useCaret } from '../../base/store/caret';
import { discardTyping, setTypedText, typing } from '../../base/store/typing';
import { Button, Notice, TextArea } from '../../base/ui';
import styles from './StrandedTyping.module.css';

function isStranded(typed: Typing, item: Item | undefined): boolean {
  if (typed.text === '' && !isActiveField(typed)) return false;
  if (!item) return true;
  const answer = item.type === 'decision' && typed.purpose === 'answer' ? item.answer : null;
  return answer !== null && answer !== typed.text && !typed.isShelved;
}

/** Shows unsaved words whose item the agent has removed or answered. */
export function StrandedTyping({ document: { path, plan } }: { document: PlanDocument }): ReactElement[] {
  const fields = typing.useAll(
    useShallow((all) =>
      all.filter((typed) => typed.path === path && !['edit', 'comment'].includes(typed.purpose)),
    ),
  );
  const items = plan && fields.length > 0 ? itemsOf(plan) : [];
  return fields
    .filter((typed) =>
      isStranded(
        typed,
        items.find(({ id }) => id === typed.itemId),
      ),
    )
    .map((typed) => (
      <StrandedWords
        key={typed.itemId + typed.purpose}
        field={typed}
        text={typed.text}
        onChange={(text) => setTypedText(typed, text)}
        onDiscard={() => discardTyping(typed)}
      >
        The item changed while you were writing. Your {typed.purpose} is kept here, and is not in the file.
      </StrandedWords>
    ));
}

interface StrandedWordsProps {
  field: TypingField;
  text: string;
  onChange(text: string): void;
  onDiscard(): void;
  action?: ReactNode;
  /** What became of the field. */
  children: ReactNode;
}

/**
 * A field for stranded words. It takes the focus, so that the rest of a sentence does not trigger shortcuts.
 */
export function StrandedWords(props: StrandedWordsProps): ReactElement {
  const { field, text, onChange, onDiscard, action, children } = props;
  const caret = useCaret(field);
  return (
    <Notice
      tone="warning"
      actions={
        <>
          {action}
          <Button size="small" onClick={onDiscard}>
            Discard
          </Button>
        </>
      }
    >
      {children}
      <TextArea
        {...caret}
        className={styles.stranded}
        aria-label={`Your unsaved ${field.purpose}`}
        value={text}
        onChange={(event) => onChange(event.target.value)}
      />
    </Notice>
  );
}
