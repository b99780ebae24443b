/** Opens every fold that the element is, or stands in. */
export function unfold(element: Element): void {
  // A settled card's fold stands before its content, not around it.
  const toggle = element.closest('[data-folding] + *')?.previousElementSibling;
  if (toggle instanceof HTMLDetailsElement) toggle.open = true;
  for (let fold = element.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) {
    fold.open = true;
  }
}

/** Draws the eye to where a jump has landed. */
export function flash(element: Element): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  element.animate([{ backgroundColor: 'var(--accent-soft)', offset: 0 }], {
    duration: 1400,
    easing: 'ease-in',
  });
}

/** Late in the day, what is done can fill the window. A plan then opens at what is left. */
export function revealFirstOpen(): void {
  const first = document.querySelector('[data-open]');
  if (first && first.getBoundingClientRect().bottom > innerHeight) first.scrollIntoView({ block: 'start' });
}
