import { scroller } from '../keys/stops';

/** Long enough for a page's lists, images and diagrams to arrive and give it its height. */
const HOLD_MS = 1200;
const INPUTS = ['wheel', 'keydown', 'pointerdown', 'touchstart'];

let holding: AbortController | undefined;

export function releaseScroll(): void {
  holding?.abort();
}

/** Scrolls the view, and again whenever its height changes, until it has settled or the user takes over. */
export function holdScroll(top: number): void {
  releaseScroll();
  const { signal } = (holding = new AbortController());
  for (const input of INPUTS)
    window.addEventListener(input, releaseScroll, { signal, capture: true, passive: true });
  let end: number | undefined;
  let height: number | undefined;
  requestAnimationFrame(function hold(now) {
    if (signal.aborted) return;
    const view = scroller();
    if (view?.scrollHeight !== height) view?.scrollTo({ top });
    height = view?.scrollHeight;
    if (now < (end ??= now + HOLD_MS)) requestAnimationFrame(hold);
    else releaseScroll();
  });
}
