import { create } from 'zustand';
import { useApp } from './app';

/**
 * Which parts of the cockpit the user has opened or closed. The page stores it, since it is not about the
 * plans.
 */
interface Arrangement {
  isRailClosed: boolean;
  /** Whether each fold that the user has touched is open, the latest last. */
  folds: Record<string, boolean>;
}

const STORED_AS = 'arrangement';
const VERSION = 1;
const MOST_FOLDS = 1000;

function stored(): Arrangement {
  try {
    const { version, isRailClosed, folds } = JSON.parse(localStorage.getItem(STORED_AS) ?? '{}');
    if (version === VERSION) return { isRailClosed: isRailClosed === true, folds: { ...folds } };
  } catch {
    // Storage that is damaged or switched off costs no more than the defaults.
  }
  return { isRailClosed: false, folds: {} };
}

export const useArrangement = create<Arrangement>(stored);

function arrange(change: Partial<Arrangement>): void {
  useArrangement.setState(change);
  localStorage.setItem(STORED_AS, JSON.stringify({ version: VERSION, ...useArrangement.getState() }));
}

export function foldKey(path: string, sectionId: string): string {
  return `${useApp.getState().app?.folder?.root}/${path}#${sectionId}`;
}

export function rememberFold(key: string, isOpen: boolean): void {
  const others = Object.entries(useArrangement.getState().folds).filter(([other]) => other !== key);
  arrange({ folds: { ...Object.fromEntries(others.slice(1 - MOST_FOLDS)), [key]: isOpen } });
}

export function toggleRail(): void {
  arrange({ isRailClosed: !useArrangement.getState().isRailClosed });
}

export function expandAll(): void {
  for (const fold of document.querySelectorAll<HTMLDetailsElement>('[data-scroller] details'))
    fold.open = true;
}

/** A fold that holds an item stays open. */
export function collapseAll(): void {
  const folds = document.querySelectorAll<HTMLDetailsElement>(
    '[data-scroller] details:not(:has([data-item]))',
  );
  for (const fold of folds) fold.open = false;
}
