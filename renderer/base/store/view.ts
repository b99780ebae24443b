import { create } from 'zustand';
import type { CorrectionDialog } from './correctionDialogs';

export type View = 'plan' | 'inbox' | 'search' | 'audit' | 'history' | 'findings';

/** The ways to look at one plan. */
export type Mode = 'cockpit' | 'focus' | 'document' | 'source' | 'changes';

type OpenDialog =
  | CorrectionDialog
  | { name: 'palette' | 'help' | 'settings' | 'setup' }
  | { name: 'second-reader'; thenRead?: string }
  | { name: 'add-task'; sectionId?: string }
  | { name: 'move-task'; id: string }
  | { name: 'later'; what: string; choose(day: string): void }
  | { name: 'notes' };

/** A place in a plan. With both, the line serves when the item is gone. */
export interface PlaceInPlan {
  itemId?: string | null;
  line?: number;
}

interface ViewState {
  view: View;
  mode: Mode;
  dialog: OpenDialog | null;
  isFinding: boolean;
  /** Matters only in a narrow window, where the sidebar is a drawer. */
  isSidebarOpen: boolean;
  /** Where to go once the plan is on screen. */
  destination: PlaceInPlan | null;
}

export const useView = create<ViewState>(() => ({
  view: 'plan',
  mode: 'cockpit',
  dialog: null,
  isFinding: false,
  isSidebarOpen: false,
  destination: null,
}));

export function showView(view: View): void {
  useView.setState({ view, isSidebarOpen: false });
}

export function showMode(mode: Mode): void {
  useView.setState({ view: 'plan', mode });
}

export function openDialog(dialog: OpenDialog): void {
  useView.setState({ dialog, isSidebarOpen: false });
}

export function closeDialog(): void {
  useView.setState({ dialog: null });
}
