import { DropdownMenu } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { commandGroupsFor } from './groups';
import { closeMenu, type OpenMenu } from '../../base/store/menu';
import type { MenuEntry } from '../../base/ui';
import { MenuContent } from '../../base/ui/MenuPopup';

/** The one menu of an item or a line. It stands outside the plan, so that a thousand rows cost no menu each. */
export function SubjectMenu({ subject, at, stop }: OpenMenu): ReactElement {
  const [groups] = useState(() =>
    commandGroupsFor(subject)
      .map((group) => group.filter(({ isRare }) => !isRare))
      .filter((group) => group.length > 0),
  );

  function leave(): void {
    // The menu must let go of the focus before a command can move it.
    flushSync(closeMenu);
    stop?.focus({ preventScroll: true });
  }

  const entries = groups.flatMap((group, index): MenuEntry[] => [
    index > 0 && 'separator',
    ...group.map(({ label, icon, keys, run }) => ({
      label,
      icon,
      keys: keys?.[0],
      onSelect: () => {
        leave();
        run();
      },
    })),
  ]);

  return (
    <DropdownMenu.Root open onOpenChange={closeMenu} modal={false}>
      <DropdownMenu.Trigger asChild>
        <span style={{ position: 'fixed', left: at.x, top: at.y }} aria-label="Actions" aria-hidden />
      </DropdownMenu.Trigger>
      <MenuContent
        entries={entries}
        side={at.side}
        align="start"
        // The menu opens as the right button goes down, and a slip before it comes up must choose nothing.
        onPointerUpCapture={(event) => event.button === 2 && event.preventDefault()}
        onEscapeKeyDown={leave}
      />
    </DropdownMenu.Root>
  );
}
