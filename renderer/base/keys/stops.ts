const STOP = '[data-stop]';
const ENOUGH_PX = 40;

/**
 * Spread on an element to make it a stop for j and k. While it has the focus, a key presses the
 * control inside it whose `aria-keyshortcuts` names that key (see Button's `hotkey`).
 */
export const stopProps = { 'data-stop': '', tabIndex: -1 } as const;

/** Spread on an element around one stop, whose keys then press its controls too. */
export const frameProps = { 'data-stop-frame': '' } as const;

/** How a view that draws one item at a time goes to the next. */
interface Guide {
  move(step: 1 | -1): void;
  advance(stop: HTMLElement): void;
}

let guide: Guide | null = null;

/** Gives the moves between stops to a view, until the function that it returns is called. */
export function guideStops(given: Guide): () => void {
  guide = given;
  return () => void (guide = null);
}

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
  // Of a stop that is taller than the window, the end may have come into view without its own line.
  if (stop && !isStopInView(stop)) stop.scrollIntoView({ block: 'start' });
}

/** Whether enough of the element shows for the user to know what a key would act on. */
export function isInView(element: Element): boolean {
  const { top, bottom, height } = element.getBoundingClientRect();
  const frame = element.closest('[data-scroller]')?.getBoundingClientRect() ?? {
    top: 0,
    bottom: innerHeight,
  };
  const shown = Math.min(bottom, frame.bottom) - Math.max(top, frame.top);
  return element.checkVisibility() && shown >= Math.min(height / 2, ENOUGH_PX);
}

/** A task goes by its own box, since its details and subtasks may fill the window without it. */
export function isStopInView(stop: HTMLElement): boolean {
  return isInView(controlFor(stop, 'Space') ?? stop);
}

/** The first stop in or after an element, or the last one before it. */
function stopBeside(element: Element, stops: HTMLElement[], step: 1 | -1): HTMLElement | undefined {
  const follows = (stop: Element): boolean =>
    Boolean(element.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING);
  return step === 1 ? stops.find(follows) : stops.findLast((stop) => !follows(stop));
}

/** Moves from the focus. With nothing focused on screen, it starts at the first open item on screen. */
export function moveFocus(step: 1 | -1): void {
  if (guide) return guide.move(step);
  const stops = visibleStops();
  const current = focusedStop();
  if (current && isInView(current)) return focusStop(stops[stops.indexOf(current) + step]);
  const place = document.activeElement;
  if (!current && place?.matches('[data-scroller] *') && isInView(place))
    return focusStop(stopBeside(place, stops, step));
  const top = scroller()?.getBoundingClientRect().top ?? 0;
  const onwards = stops.filter((stop) => stop.getBoundingClientRect().bottom > top);
  focusStop(onwards.find(isOpenStop) ?? onwards[0]);
}

/** Moves on to the next open item, going round to those that were passed over. */
export function advanceFrom(stop: HTMLElement): void {
  if (guide) return guide.advance(stop);
  const stops = visibleStops();
  const index = stops.indexOf(stop);
  focusStop([...stops.slice(index + 1), ...stops.slice(0, index)].find(isOpenStop) ?? stop);
}

/** The control that a key presses in this stop, leaving out those of stops nested in it. */
export function controlFor(stop: HTMLElement, key: string): HTMLElement | undefined {
  const around = stop.parentElement?.closest(`${STOP}, [data-stop-frame]`);
  const frame = around && !around.matches(STOP) ? around : stop;
  const controls = frame.querySelectorAll<HTMLElement>(`[aria-keyshortcuts~="${CSS.escape(key)}" i]`);
  return [...controls].find((control) => (control.closest(STOP) ?? stop) === stop);
}
