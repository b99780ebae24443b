/** Spread on a control that is meant to be clicked again and again, such as Next month. */
export const repeatProps = { 'data-repeats': '' } as const;

/** `pointerdown` carries no count of clicks, so there a second one is known by its time and place. */
const DOUBLE_CLICK_MS = 350;
const SLIP_PX = 4;
const CONTROL = 'button, a, input, textarea, select, summary, label, [role^=menuitem], [role=option]';

interface Press {
  control: Element;
  x: number;
  y: number;
  time: number;
}

const controlAt = ({ target }: Event): Element => (target as Element).closest(CONTROL) ?? (target as Element);

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Makes a double click act once, on every control. The second click presses nothing, and is hidden from
 * anything that has just appeared under the pointer. Text that has stayed in place can still be selected.
 */
export function ignoreSecondClicks(): void {
  let first: Press | null = null;
  let isOnNewcomer = false;
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => window.addEventListener(type, listener, true);

  listen('keydown', () => (first = null));
  listen('pointerdown', (event) => {
    const press = { control: controlAt(event), x: event.clientX, y: event.clientY, time: event.timeStamp };
    const earlier = event.button === 0 ? first : null;
    isOnNewcomer =
      earlier !== null &&
      earlier.control !== press.control &&
      press.time - earlier.time < DOUBLE_CLICK_MS &&
      Math.hypot(press.x - earlier.x, press.y - earlier.y) <= SLIP_PX;
    if (isOnNewcomer) event.stopImmediatePropagation();
    else first = event.button === 0 ? press : null;
  });
  for (const type of ['mousedown', 'pointerup'] as const)
    listen(type, (event) => isOnNewcomer && swallow(event));
  listen('click', (event) => {
    // A click that a key made has a count of 0.
    const isRepeat = event.detail > 1 && !controlAt(event).matches('[data-repeats]');
    if (isRepeat || (event.detail > 0 && isOnNewcomer)) swallow(event);
  });
}
