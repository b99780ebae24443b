import { PenLine, X } from 'lucide-react';
import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import type { Field, Typing } from '../../shared/api/typing';
import type { Action } from '../../shared/patch/types';
import type { Item } from '../../shared/plan/types';
import { advanceFrom, stopOf } from '../keys/stops';
import { actOn } from '../store/actions';
import { useCaret } from '../store/caret';
import { discardTyping, openField, setTypedText, shelveField, typing } from '../store/typing';
import { Button, TextArea } from '../ui';
import styles from './Composer.module.css';

const WORDS = {
  answer: { label: 'Your answer', submit: 'Answer' },
  note: { label: 'Note for the agent', submit: 'Add note' },
};

interface ComposerProps {
  field: Field & { purpose: keyof typeof WORDS };
  item: Item;
  /** Empty until the user has typed. */
  text: string;
  hotkey?: string;
}

/** The user's own words on an item: an answer or a note. Enter writes them, and Shift+Enter starts a line. */
export function Composer({ field, item, text, hotkey }: ComposerProps): ReactElement {
  const caret = useCaret(field);
  const { label, submit: submitLabel } = WORDS[field.purpose];
  const words = text.trim();

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    if (!words) return;
    const stop = stopOf(item.id);
    stop?.focus({ preventScroll: true });
    typing.drop(field);
    if (stop && field.purpose === 'answer') advanceFrom(stop);
    const action: Action =
      field.purpose === 'note' ? { type: 'note', text: words } : { type: 'decide', answer: words };
    if (!(await actOn(item, action, field.path))) setTypedText(field, text);
  }

  function submitOnEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.shiftKey && !event.altKey && !event.nativeEvent.isComposing)
      void submit(event);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    stopOf(item.id)?.focus({ preventScroll: true });
    shelveField(field);
  }

  return (
    <form className={styles.composer} onSubmit={submit} onKeyDown={closeOnEscape}>
      <TextArea
        {...caret}
        className={styles.text}
        rows={1}
        value={text}
        onChange={(event) => setTypedText(field, event.target.value)}
        onKeyDown={submitOnEnter}
        aria-label={label}
        aria-keyshortcuts={hotkey}
        placeholder={`${label}…`}
      />
      <Button
        className={styles.submit}
        type="submit"
        variant={words ? 'primary' : 'secondary'}
        disabled={!words}
      >
        {submitLabel}
      </Button>
      <p className={styles.hint}>Shift+Enter starts a new line</p>
    </form>
  );
}

/** What was in a field when the user closed it, as one quiet line. */
export function ShelvedWords({ typed }: { typed: Typing }): ReactElement {
  return (
    <div className={styles.shelved}>
      <button type="button" onClick={() => openField(typed)}>
        {typed.purpose === 'note' && <PenLine aria-hidden />}
        <span>
          Unsaved {typed.purpose}: <bdi>{typed.text}</bdi>
        </span>
      </button>
      <Button
        size="small"
        icon={X}
        label={`Discard the unsaved ${typed.purpose}`}
        onClick={() => discardTyping(typed)}
      />
    </div>
  );
}
