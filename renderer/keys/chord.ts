type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** A key press as shortcuts are written: "x", "?", "Shift+U", "Mod+K", "Enter". */
export function chordOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyPress): string {
  // On a Cyrillic, Greek or Arabic layout, a letter counts by its place on the keyboard.
  const isForeignLetter = /^(?!\p{Script=Latin})\p{L}$/u.test(key) && code.startsWith('Key');
  const name = isForeignLetter ? code.slice(3) : key === ' ' ? 'Space' : key;
  const isLetter = /^[a-z]$/i.test(name);
  // Some layouts need Shift, Option or AltGr (Ctrl+Alt) to type a digit or a sign.
  const isSign = name.length === 1 && !isLetter;
  const hasMod = metaKey || (ctrlKey && !(isSign && altKey));
  const modifiers = [hasMod && 'Mod', altKey && !isSign && 'Alt', shiftKey && !isSign && 'Shift'].filter(
    Boolean,
  );
  if (!isLetter) return [...modifiers, name].join('+');
  return modifiers.length > 0 ? [...modifiers, name.toUpperCase()].join('+') : name.toLowerCase();
}

export function isTextField(target: EventTarget | null): boolean {
  return (
    target instanceof Element && target.matches('textarea, select, input:not([type=checkbox], [type=radio])')
  );
}
