import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { leaveFocusToKeeper } from '../keys/focus';
import { Button } from './Button';
import { Kbd } from './Kbd';
import type { MenuEntry, MenuProps } from './menuEntries';
import styles from './Menu.module.css';

export function MenuPopup({ entries, ...button }: MenuProps): ReactElement {
  const [isOpen, setOpen] = useState(true);
  return (
    // Not modal: the scroll lock adds a style tag, which the CSP forbids.
    <DropdownMenu.Root open={isOpen} onOpenChange={setOpen} modal={false}>
      <DropdownMenu.Trigger asChild>
        {/* Radix opens on pointer down, but a hotkey sends a click alone. */}
        <Button {...button} onClick={(event) => event.detail === 0 && setOpen(true)} />
      </DropdownMenu.Trigger>
      <MenuContent entries={entries} align="end" />
    </DropdownMenu.Root>
  );
}

export function MenuContent({
  entries,
  ...content
}: { entries: MenuEntry[] } & DropdownMenu.DropdownMenuContentProps): ReactElement {
  return (
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        className={styles.menu}
        sideOffset={4}
        collisionPadding={8}
        loop
        onCloseAutoFocus={leaveFocusToKeeper}
        {...content}
      >
        {entries.map((entry, index) => (
          <Entry key={index} entry={entry} />
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  );
}

function Entry({ entry }: { entry: MenuEntry }): ReactElement | null {
  if (!entry) return null;
  if (entry === 'separator') return <DropdownMenu.Separator className={styles.separator} />;
  if ('heading' in entry) {
    return <DropdownMenu.Label className={styles.heading}>{entry.heading}</DropdownMenu.Label>;
  }
  const { label, icon: Icon, keys, checked, disabled, onSelect } = entry;
  const Item = checked === undefined ? DropdownMenu.Item : DropdownMenu.CheckboxItem;
  return (
    <Item
      className={styles.item}
      disabled={disabled}
      onSelect={() => onSelect()}
      {...(checked && { checked })}
    >
      {Icon && <Icon aria-hidden />}
      <span className={styles.label}>{label}</span>
      {keys && (
        <span className={styles.keys} aria-hidden>
          <Kbd>{keys}</Kbd>
        </span>
      )}
      {checked && <Check aria-hidden />}
    </Item>
  );
}
