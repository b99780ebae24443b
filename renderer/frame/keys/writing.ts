import { flushSync } from 'react-dom';
import { isTextField } from '../../base/keys/chord';
import { isAside } from '../../base/keys/focus';
import { reportError } from '../../base/store/errors';
import { writeClipboard } from '../../base/ui/clipboard';
import { toast } from '../../base/ui/toast';
import { ProseGuard } from './prose';

const STEPPING = /^Arrow(Up|Down)$/;
/** Keys that a writer presses, though they type no character. */
const EDITING = /^(Enter|Backspace|Delete)$/;

const guard = new ProseGuard((words) => {
  const copy = (): void => void writeClipboard(words).then(() => toast('Copied'), reportError);
  toast('That field has closed, so your keys did nothing. Press Escape to use shortcuts.', {
    ...(words && { action: { label: 'Copy what I typed', run: copy } }),
  });
});

/** In the palette and in a drop-down list, the user chooses and does not write. */
const isForWriting = (target: EventTarget | null): boolean =>
  isTextField(target) && !(target as Element).matches('select, [role=combobox]');

function noteKey({ target, key, shiftKey }: KeyboardEvent): void {
  const movesFocus = key === 'Tab' || (STEPPING.test(key) && !(target instanceof HTMLTextAreaElement));
  if (key === 'Escape') guard.cancel();
  else if (movesFocus) guard.release();
  else if (isForWriting(target)) guard.noteWriting(key === 'Enter' && shiftKey ? '' : key);
  else if (isTextField(target)) guard.release();
}

function notePress({ target }: PointerEvent): void {
  if (!(target instanceof Element) || isAside(target) || isForWriting(target)) return;
  if (target.closest('[type=submit]')) guard.noteWriting('Enter');
  else guard.release();
}

/** Tells the guard when the user starts and stops writing, in dialogs too. */
export function watchWriting(): void {
  window.addEventListener('focusin', ({ target }) => isForWriting(target) && guard.noteWriting('Enter'));
  window.addEventListener('keydown', noteKey, true);
  window.addEventListener('pointerdown', notePress, true);
}

/** Whether the guard has taken this key, because it is, or may be, part of a sentence whose field has gone. */
export function isHeldOrDropped(event: KeyboardEvent, findAction: () => (() => void) | undefined): boolean {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  if (isTextField(target)) return false;
  // Ctrl with Alt is AltGr, which types a character.
  const isChord = metaKey || (ctrlKey && !altKey);
  if (!EDITING.test(key) && (key.length > 1 || isChord)) {
    if (isChord && findAction()) guard.release();
    return false;
  }
  // The page is drawn at once, so that the key after a held one finds what that one opened.
  const run = (): void => flushSync(() => findAction()?.());
  return guard.judge({ key, isShortcut: findAction() !== undefined, run }) !== 'pass';
}
