import type { LucideIcon } from 'lucide-react';
import type { ButtonProps } from './Button';

interface MenuAction {
  label: string;
  icon?: LucideIcon;
  /** Shown as a reminder; the menu does not bind it. */
  keys?: string;
  checked?: boolean;
  disabled?: boolean;
  onSelect: () => void;
}

/** `false` is left out, for entries that depend on a condition. */
export type MenuEntry = MenuAction | { heading: string } | 'separator' | false;

export interface MenuProps extends ButtonProps {
  entries: MenuEntry[];
}
