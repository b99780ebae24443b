import { create } from 'zustand';
import type { Item } from '../../../shared/plan/types';

/** The lines of a plan that the user pointed at, counted from 1. */
export interface PointedLines {
  path: string;
  version: string;
  line: number;
  endLine: number;
  /** The user selected more than the one line or paragraph. */
  isSelection: boolean;
}

/** What a menu, a key or the palette is about. */
export interface Subject {
  path: string;
  item: Item;
  passage?: PointedLines;
}

export interface OpenMenu {
  /** With no item, the menu is for the lines that were clicked. */
  subject: Subject | { passage: PointedLines };
  /** A point in the window. The menu opens beside it, where a long one has the whole height to fit in. */
  at: { x: number; y: number; side: 'left' | 'right' };
  /** Where the focus goes back to. */
  stop: HTMLElement | null;
}

export const useMenu = create<{ menu: OpenMenu | null }>(() => ({ menu: null }));

const subjects = new WeakMap<Element, Subject>();

/** Links a keyboard stop to the item that it stands for. */
export function setSubject(stop: Element | null, subject: Subject): void {
  if (stop) subjects.set(stop, subject);
}

export function subjectOf(stop: Element | null): Subject | undefined {
  return stop ? subjects.get(stop) : undefined;
}

export function openMenu(menu: OpenMenu): void {
  useMenu.setState({ menu });
}

export function closeMenu(): void {
  useMenu.setState({ menu: null });
}
