import { ChevronRight } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import styles from './Folding.module.css';

/** Calls back once the user has left for another window and the pointer is off this one. */
function whenAway(listener: () => void): () => void {
  const page = document.documentElement;
  const stop = new AbortController();
  const check = (): void => void (document.hasFocus() || page.matches(':hover') || listener());
  window.addEventListener('blur', check, { signal: stop.signal });
  page.addEventListener('pointerleave', () => requestAnimationFrame(check), { signal: stop.signal });
  return () => stop.abort();
}

/**
 * Whether a settled card may fold. One settled on screen waits until the user is away, since a click must not
 * move the page.
 */
function useMayFold(isSettled: boolean): boolean {
  const [mayFold, setMayFold] = useState(isSettled);
  if (mayFold && !isSettled) setMayFold(false);
  useEffect(() => {
    if (!isSettled || mayFold) return;
    const stopWaiting = whenAway(() => setMayFold(true));
    return stopWaiting;
  }, [isSettled, mayFold]);
  return mayFold;
}

interface FoldingProps {
  isSettled: boolean;
  children: ReactNode;
}

/**
 * Folds a settled card to one line. The card stays the same elements, so its buttons, its keys and Find go on
 * working: each card's styles say under `[data-folding]:not([open])` what its line keeps.
 */
export function Folding({ isSettled, children }: FoldingProps): ReactElement {
  return (
    <>
      {useMayFold(isSettled) && (
        <details className={styles.toggle} data-folding>
          <summary aria-label="Details" aria-keyshortcuts="Enter">
            <ChevronRight aria-hidden />
          </summary>
        </details>
      )}
      <div className={styles.content}>{children}</div>
    </>
  );
}
