import { useLayoutEffect, useRef, type ComponentProps } from 'react';
import { create } from 'zustand';
import { keyOfField, type TypingField } from '../../../shared/api/typing';

/** The field that the user is writing in, or has just asked for. No other may take the focus. */
const useActiveField = create<string | null>(() => null);

export function focusField(field: TypingField): void {
  useActiveField.setState(keyOfField(field), true);
}

export function isActiveField(field: TypingField): boolean {
  return useActiveField.getState() === keyOfField(field);
}

function release(key: string): void {
  if (useActiveField.getState() === key) useActiveField.setState(null, true);
}

/**
 * Props for a field's element. It takes the focus when the user opens it, or when it replaces the element
 * that they were writing in. One that merely comes back with its plan leaves the keys to the shortcuts.
 */
export function useCaret(field: TypingField): Pick<ComponentProps<'textarea'>, 'ref' | 'onFocus' | 'onBlur'> {
  const ref = useRef<HTMLTextAreaElement>(null);
  const key = keyOfField(field);
  const isActive = useActiveField((active) => active === key);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!isActive || !element) return;
    if (element !== document.activeElement) {
      element.setSelectionRange(element.textLength, element.textLength);
      // A field that is already in view must not move the page.
      element.focus({ preventScroll: true });
      element.scrollIntoView({ block: 'nearest' });
    }
    // An element that is removed hears of no blur. Its successor, if it has one, has the focus by then.
    return () => void setTimeout(() => document.activeElement?.matches('textarea') || release(key));
  }, [isActive, key]);

  return { ref, onFocus: () => focusField(field), onBlur: () => release(key) };
}
