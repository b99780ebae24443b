import { useRef, type ComponentProps, type MouseEvent } from 'react';

/** Further than a hurried click slips. */
const DRAG_PX = 6;

/** Props for an element whose text can be selected: a drag over it is no click. */
export function useStillClick(
  run: (event: MouseEvent) => void,
): Pick<ComponentProps<'div'>, 'onPointerDown' | 'onClick'> {
  const pressed = useRef({ x: 0, y: 0 });
  return {
    onPointerDown: ({ clientX: x, clientY: y }) => void (pressed.current = { x, y }),
    onClick(event) {
      const { x, y } = pressed.current;
      // A click that a key made has no `detail`, and no place.
      const isDrag = event.detail > 0 && Math.hypot(event.clientX - x, event.clientY - y) > DRAG_PX;
      if (!isDrag) run(event);
    },
  };
}
