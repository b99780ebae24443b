import { isTextField } from './chord';

/** A writer who has stopped for this long has looked up. */
const PAUSE_MS = 1500;

/** The field that took the last key, and whether that key asked it to close. */
let last: { field: Element; isFinished: boolean; time: number } | null = null;

/** Follows the keys that go to fields, those of dialogs included. */
export function watchFields(): void {
  window.addEventListener('pointerdown', () => (last = null), true);
  window.addEventListener(
    'keydown',
    ({ target, key, shiftKey }) => {
      if (key === 'Escape' || key === 'Tab') last = null;
      else if (isTextField(target))
        last = { field: target as Element, isFinished: key === 'Enter' && !shiftKey, time: Date.now() };
    },
    true,
  );
}

/**
 * Whether this key is the rest of a sentence whose field has gone. After Enter the next key tells: a
 * shortcut is taken as one, and anything else starts a line that the user believes to be in the field.
 */
export function isOverrun(event: KeyboardEvent, isShortcut: boolean): boolean {
  const isWriting = (event.key.length === 1 || event.key === 'Enter') && !event.ctrlKey && !event.metaKey;
  if (!last || !isWriting || isTextField(event.target)) return false;
  const isOver =
    last.field.isConnected || Date.now() - last.time > PAUSE_MS || (last.isFinished && isShortcut);
  last = isOver ? null : { ...last, isFinished: false, time: Date.now() };
  return !isOver;
}
