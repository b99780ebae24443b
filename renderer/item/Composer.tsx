import type { FormEvent, KeyboardEvent, ReactElement } from 'react';
import type { Action } from '../../shared/patch/types';
import type { Item } from '../../shared/plan/types';
import { advanceFrom, stopOf } from '../keys/stops';
import { actOn } from '../store/actions';
import { setTypedText, useTypedText, type Typing } from '../store/typing';
import { Button, Input } from '../ui';
import styles from './Composer.module.css';

const WORDS = {
  answer: { label: 'Your answer', submit: 'Answer' },
  note: { label: 'Note for the agent', submit: 'Add note' },
};

interface ComposerProps {
  path: string;
  item: Item;
  purpose: Typing['purpose'];
  /** Shown even before the user has opened it. */
  isPermanent?: boolean;
  hotkey?: string;
}

/** One line of the user's own words on an item: an answer or a note. */
export function Composer({ path, item, purpose, isPermanent, hotkey }: ComposerProps): ReactElement | null {
  const field = { path, itemId: item.id, purpose };
  const text = useTypedText(field);
  if (text === undefined && !isPermanent) return null;
  const words = text?.trim();

  function close(): void {
    stopOf(item.id)?.focus({ preventScroll: true });
    setTypedText(field, undefined);
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!words) return;
    close();
    const stop = stopOf(item.id);
    if (stop && purpose === 'answer') advanceFrom(stop);
    const action: Action =
      purpose === 'note' ? { type: 'note', text: words } : { type: 'decide', answer: words };
    if (!(await actOn(item, action, path))) setTypedText(field, text);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    close();
  }

  return (
    <form className={styles.composer} onSubmit={submit} onKeyDown={closeOnEscape}>
      <Input
        value={text ?? ''}
        onChange={(event) => setTypedText(field, event.target.value)}
        aria-label={WORDS[purpose].label}
        aria-keyshortcuts={hotkey}
        placeholder={`${WORDS[purpose].label}…`}
        autoFocus={!isPermanent}
      />
      <Button
        className={styles.submit}
        type="submit"
        variant={words ? 'primary' : 'secondary'}
        disabled={!words}
      >
        {WORDS[purpose].submit}
      </Button>
    </form>
  );
}
