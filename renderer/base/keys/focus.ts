import { scroller } from './stops';

/** Spread on a banner or a toast. A click on its buttons leaves the focus, and the caret, where they are. */
export const asideProps = { 'data-aside': '' } as const;

const ASIDE = '[data-aside]';
/** Selects dialogs, menus and banners, which take the focus briefly and give it back as they close. */
const LAYER = `[role=dialog], [role=menu], ${ASIDE}`;

export const isAside = (element: Element): boolean => element.closest(ASIDE) !== null;

/** For Radix's `onCloseAutoFocus`, which would take the focus from wherever a command has just put it. */
export function leaveFocusToKeeper(event: Event): void {
  event.preventDefault();
}

/** Gives the focus to any element, such as a paragraph that a jump has landed on. Only a control or a stop shows it. */
export function focusPlace(element: HTMLElement): void {
  const isPlain = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  if (isPlain) element.tabIndex = -1;
  if (isPlain || element === scroller()) element.dataset.place = '';
  // Tab reaches the scroller too, and must then show its ring.
  if (element === scroller())
    element.addEventListener('blur', () => delete element.dataset.place, { once: true });
  element.focus({ preventScroll: true });
}

/** Where the focus should return: the focused element, or a menu's button. Null inside any other layer. */
function homeOf(focused: Element): Element | null {
  const buttonId = focused.closest('[role=menu]')?.getAttribute('aria-labelledby');
  const place = buttonId ? document.querySelector(`button#${CSS.escape(buttonId)}`) : focused;
  return place?.closest(LAYER) ? null : place;
}

/**
 * When the element with the focus goes, the focus returns to the last place outside a dialog, menu or banner, else
 * to the item around that, else to the view. It never falls to another item, since the next key would act on that.
 */
export function keepFocus(): void {
  let last: Element | null = null;
  let places: (Element | null)[] = [];

  document.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof Element)) return;
    const home = homeOf(target);
    if (home) places = [home, home.closest('[data-stop]')];
    last = target;
  });

  document.addEventListener('mousedown', (event) => {
    if (event.target instanceof Element && event.target.closest(`${ASIDE} button`)) event.preventDefault();
  });

  new MutationObserver(() => {
    const isGone = last && (!last.isConnected || last.matches(':disabled'));
    const isLost = document.activeElement === document.body || document.activeElement === last;
    if (!isGone || !isLost) return;
    const dialog = document.querySelector('[role=dialog]');
    for (const place of dialog ? [dialog] : [...places, scroller()]) {
      if (place instanceof HTMLElement) focusPlace(place);
      if (place === document.activeElement && !place?.matches(':disabled')) return;
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
}
