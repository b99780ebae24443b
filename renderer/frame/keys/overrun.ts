import { isTextField } from '../../base/keys/chord';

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
 * Whether this key is the rest of a sentence whose field has gone. After Enter, shortcuts work at once, until
 * a capital, or a key that is none, shows that the user believes they are writing a second line.
 */
export function isOverrun(event: KeyboardEvent, isShortcut: boolean): boolean {
  const isWriting = (event.key.length === 1 || event.key === 'Enter') && !event.ctrlKey && !event.metaKey;
  if (!last || !isWriting || isTextField(event.target)) return false;
  if (last.field.isConnected || Date.now() - last.time > PAUSE_MS) return false;
  const startsSentence = /^\p{Lu}$/u.test(event.key) && last.field.ariaMultiLine === 'true';
  if (last.isFinished && isShortcut && !startsSentence) return false;
  last = { ...last, isFinished: false, time: Date.now() };
  return true;
}
