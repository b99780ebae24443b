import { PenLine, X } from 'lucide-react';
import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import type { Typing } from '../../../shared/api/typing';
import type { Item } from '../../../shared/plan/types';
import { advanceFrom, stopOf } from '../../base/keys/stops';
import { act } from '../../base/store/actions';
import { useCaret } from '../../base/store/caret';
import { discardTyping, openField, setTypedText, shelveField, typing } from '../../base/store/typing';
import { Button, TextArea } from '../../base/ui';
import styles from './Composer.module.css';
import { COMPOSED, type ComposedField, type Purpose } from './purposes';

interface ComposerProps {
  field: ComposedField;
  /** A passage has none. */
  item?: Item;
  /** Empty until the user has typed. */
  text: string;
  hotkey?: string;
}

/** The user's own words on an item. Enter writes them, and in an answer or a note Shift+Enter starts a line. */
export function Composer({ field, item, text, hotkey }: ComposerProps): ReactElement {
  const caret = useCaret(field);
  const purpose: Purpose = COMPOSED[field.purpose];
  const { label, submit: submitLabel, isOneLine } = purpose;
  const words = text.trim();
  const isReady = words !== '' || purpose.mayBeEmpty;
  const isUnchanged = item && purpose.current?.(item) === words;

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    if (!isReady) return;
    const stop = stopOf(field.itemId);
    stop?.focus({ preventScroll: true });
    typing.drop(field);
    if (isUnchanged) return;
    if (stop && field.purpose === 'answer') advanceFrom(stop);
    const intent = purpose.intent(words, { id: field.itemId, seen: item?.rev });
    if (!(await act(intent, field.path))) setTypedText(field, text);
  }

  function submitOnEnter(event: KeyboardEvent): void {
    const startsLine = !isOneLine && (event.shiftKey || event.altKey);
    if (event.key === 'Enter' && !startsLine && !event.nativeEvent.isComposing) void submit(event);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    stopOf(field.itemId)?.focus({ preventScroll: true });
    if (isUnchanged) typing.drop(field);
    else shelveField(field);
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
        aria-multiline={!isOneLine}
        aria-keyshortcuts={hotkey}
        placeholder={`${label}…`}
      />
      <Button
        className={styles.submit}
        type="submit"
        variant={isReady ? 'primary' : 'secondary'}
        disabled={!isReady}
      >
        {submitLabel}
      </Button>
      {!isOneLine && <p className={styles.hint}>Shift+Enter starts a new line</p>}
    </form>
  );
}

/** A field as it stands: open, closed with words in it, or nothing at all. */
export function ItemField(
  props: Pick<ComposerProps, 'field' | 'item'> & { className?: string },
): ReactElement | null {
  const { field, item, className } = props;
  const typed = typing.useOne(field);
  if (!typed) return null;
  return (
    <div className={className}>
      {typed.isShelved ? (
        <ShelvedWords typed={typed} />
      ) : (
        <Composer field={field} item={item} text={typed.text} />
      )}
    </div>
  );
}

/** What was in a field when the user closed it, as one quiet line. */
export function ShelvedWords({ typed }: { typed: Typing }): ReactElement {
  return (
    <div className={styles.shelved}>
      <button type="button" onClick={() => openField(typed)}>
        {typed.purpose !== 'answer' && <PenLine aria-hidden />}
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
