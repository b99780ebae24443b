import { Ellipsis, type LucideIcon } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { Button, type ButtonProps } from './Button';

const MenuPopup = lazy(() => import('./MenuPopup'));

export interface MenuAction {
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

/** A button, "…" unless told otherwise, that opens a menu. The popup's code loads at the first press. */
export function Menu({ entries, ...button }: MenuProps): ReactElement {
  const [isWanted, setWanted] = useState(false);
  const trigger = { icon: button.children ? undefined : Ellipsis, ...button };
  const standIn = <Button {...trigger} aria-haspopup="menu" onClick={() => setWanted(true)} />;
  if (!isWanted) return standIn;
  return (
    <Suspense fallback={standIn}>
      <MenuPopup entries={entries} {...trigger} />
    </Suspense>
  );
}
