import { Ellipsis } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from './Button';
import { deferred } from './deferred';
import type { MenuProps } from './menuEntries';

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
