const STOP = '[data-stop]';

/**
 * Spread on an element to make it a stop for j and k. While it has the focus, a key presses the
 * control inside it whose `aria-keyshortcuts` names that key (see Button's `hotkey`).
 */
export const stopProps = { 'data-stop': '', tabIndex: -1 } as const;

/** The part of the view that scrolls. */
export function scroller(): HTMLElement | null {
  return document.querySelector('[data-scroller]');
}

export function focusedStop(): HTMLElement | null {
  return document.activeElement?.closest<HTMLElement>(STOP) ?? null;
}

export function stopOf(itemId: string): HTMLElement | null {
  return document.querySelector<HTMLElement>(`[data-item="${CSS.escape(itemId)}"]`);
}

export function isOpenStop(stop: HTMLElement): boolean {
  return stop.dataset.open !== undefined;
}

export function allStops(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(STOP)];
}

function visibleStops(): HTMLElement[] {
  return allStops().filter((stop) => stop.checkVisibility());
}

export function focusStop(stop: HTMLElement | null | undefined): void {
  stop?.focus({ preventScroll: true });
  stop?.scrollIntoView({ block: 'nearest' });
}

/** With nothing focused, it starts at the first thing on screen that needs the user. */
export function moveFocus(step: 1 | -1): void {
  const stops = visibleStops();
  const current = focusedStop();
  if (current) return focusStop(stops[stops.indexOf(current) + step]);
  const top = scroller()?.getBoundingClientRect().top ?? 0;
  const onwards = stops.filter((stop) => stop.getBoundingClientRect().bottom > top);
  focusStop(onwards.find(isOpenStop) ?? onwards[0]);
}

/** Moves on to the next open item, going round to those that were passed over. */
export function advanceFrom(stop: HTMLElement): void {
  const stops = visibleStops();
  const index = stops.indexOf(stop);
  focusStop([...stops.slice(index + 1), ...stops.slice(0, index)].find(isOpenStop) ?? stop);
}

/** The control that a key presses in this stop, leaving out those of stops nested in it. */
export function controlFor(stop: HTMLElement, key: string): HTMLElement | undefined {
  const controls = stop.querySelectorAll<HTMLElement>(`[aria-keyshortcuts~="${CSS.escape(key)}" i]`);
  return [...controls].find((control) => control.closest(STOP) === stop);
}
