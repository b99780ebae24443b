import { Ellipsis, type LucideIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button, type ButtonProps } from './Button';
import { deferred } from './deferred';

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

function Trigger({ entries, ...button }: MenuProps): ReactElement {
  return <Button aria-haspopup="menu" disabled={entries.length === 0} {...button} />;
}

const MenuPopup = deferred<MenuProps>(async () => (await import('./MenuPopup')).MenuPopup, Trigger);

/** A button, "…" unless told otherwise, that opens a menu. It is a plain button until its first press. */
export function Menu(props: MenuProps): ReactElement {
  const [isWanted, setWanted] = useState(false);
  const menu = { icon: props.children ? undefined : Ellipsis, ...props };
  return isWanted ? <MenuPopup {...menu} /> : <Trigger {...menu} onClick={() => setWanted(true)} />;
}
