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
 * Props for a text field. It takes the focus when the user opens it, or when it replaces the field that they
 * were writing in. A field that only reappears with its plan does not, so shortcuts keep working.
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
    // A removed element gets no blur event, so the field is released unless its replacement has the focus by
    // then.
    return () => void setTimeout(() => document.activeElement?.matches('textarea') || release(key));
  }, [isActive, key]);

  return { ref, onFocus: () => focusField(field), onBlur: () => release(key) };
}
