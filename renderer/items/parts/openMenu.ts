import type { MouseEvent } from 'react';
import { pointedLinesAt } from './pointed';
import { isTextField } from '../../base/keys/chord';
import { openMenu, type Subject } from '../../base/store/menu';

function stopAround({ currentTarget }: MouseEvent<HTMLElement>): HTMLElement {
  return currentTarget.closest<HTMLElement>('[data-stop]') ?? currentTarget;
}

export function openBesideButton(event: MouseEvent<HTMLElement>, subject: Subject): void {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  openMenu({ subject, at: { x: left, y: top, side: 'left' }, stop: stopAround(event) });
}

/** For a right click, or the keyboard's menu key. A field keeps the system's menu, with Paste and spelling. */
export function openAtPointer(event: MouseEvent<HTMLElement>, subject: Subject): void {
  const { target, currentTarget, clientX, clientY } = event;
  // React also sends up what happens in a dialog that an item has opened.
  if (event.defaultPrevented || isTextField(target) || !currentTarget.contains(target as Node)) return;
  event.preventDefault();
  const at = { x: clientX, y: clientY, side: 'right' } as const;
  // The menu key gives a point too, but the user did not choose it.
  const passage = event.button === -1 ? undefined : pointedLinesAt(at);
  openMenu({ subject: { ...subject, passage }, at, stop: stopAround(event) });
}

/** A right click on any other words of a plan offers to make an item of them. */
export function listenForRightClicks(): void {
  window.addEventListener('contextmenu', (event) => {
    const at = { x: event.clientX, y: event.clientY, side: 'right' } as const;
    const passage = !event.defaultPrevented && !isTextField(event.target) && pointedLinesAt(at);
    if (!passage) return;
    event.preventDefault();
    openMenu({ subject: { passage }, at, stop: null });
  });
}
