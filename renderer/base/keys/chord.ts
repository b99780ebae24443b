type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export const IS_MAC = globalThis.navigator?.userAgent.includes('Mac') ?? false;

/** A key press as shortcuts are written: "x", "?", "Shift+U", "Mod+K", "Enter". */
export function chordOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyPress, isMac = IS_MAC): string {
  // On a Cyrillic, Greek or Arabic layout, a letter counts by its place on the keyboard.
  const isForeignLetter = /^(?!\p{Script=Latin})\p{L}$/u.test(key) && code.startsWith('Key');
  const name = isForeignLetter ? code.slice(3) : key === ' ' ? 'Space' : key;
  const isLetter = /^[a-z]$/i.test(name);
  // Some layouts need Shift, Option or AltGr (Ctrl+Alt) to type a digit or a sign.
  const isSign = name.length === 1 && !isLetter;
  const hasCtrl = ctrlKey && !(isSign && altKey);
  // On a Mac, Ctrl+K, Ctrl+E and their like edit the text in a field.
  const hasMod = metaKey || (hasCtrl && !isMac);
  const modifiers = [
    hasCtrl && isMac && 'Ctrl',
    hasMod && 'Mod',
    altKey && !isSign && 'Alt',
    shiftKey && !isSign && 'Shift',
  ].filter(Boolean);
  if (!isLetter) return [...modifiers, name].join('+');
  return modifiers.length > 0 ? [...modifiers, name.toUpperCase()].join('+') : name.toLowerCase();
}

export function isTextField(target: EventTarget | null): boolean {
  return (
    target instanceof Element && target.matches('textarea, select, input:not([type=checkbox], [type=radio])')
  );
}
