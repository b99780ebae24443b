import type { LucideIcon } from 'lucide-react';
import { localDay } from '../../../shared/days';
import { canStartToday } from './days';
import { useArchive } from './archive';
import { usePassage } from './selection';
import { useApp } from './app';
import type { Subject } from './menu';
import { usePlan } from './plan';

export interface Command {
  label: string;
  icon: LucideIcon;
  /** The first is the one that is shown. */
  keys?: string[];
  needs?: (keyof typeof CONDITIONS)[];
  /** Left out of an item's menu, which holds the daily commands alone. Its key and the palette still reach it. */
  isRare?: boolean;
  run: () => void;
}

/** What one feature can do with an item. `false` is left out, for commands that depend on a condition. */
export type ItemCommands = (subject: Subject) => (Command | false)[];

export const outlineButton = (): HTMLElement | null => document.querySelector('[data-outline]');

const CONDITIONS = {
  outline: outlineButton,
  desktop: () => useApp.getState().app?.door === 'desktop',
  onTop: () => useApp.getState().app?.canKeepOnTop,
  folder: () => useApp.getState().app?.folder,
  noPlanToday: () => canStartToday(useArchive.getState(), localDay()),
  passage: () => usePassage.getState(),
  file: () => usePlan.getState().document,
  plan: () => usePlan.getState().document?.plan,
};

export function isAvailable({ needs = [] }: Command): boolean {
  return needs.every((condition) => CONDITIONS[condition]());
}
