import { Files } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useArchive } from '../archive/store';
import { showPlan } from '../store';
import { Button, Notice } from '../ui';

/** Points from a plan to its Dropbox or Syncthing conflict copies, and from a copy to its plan. */
export function ConflictNotice({ path }: { path: string }): ReactElement[] {
  const copies = useArchive(
    useShallow(({ plans }) =>
      plans.filter((plan) => plan.conflictOf && [plan.path, plan.conflictOf].includes(path)),
    ),
  );
  return copies.map((copy) => {
    const isShown = copy.path === path;
    const other = (isShown && copy.conflictOf) || copy.path;
    const open = (
      <Button size="small" onClick={() => showPlan(other)}>
        {isShown ? 'Open the original' : 'Open the copy'}
      </Button>
    );
    return (
      <Notice key={copy.path} tone="warning" icon={Files} actions={open}>
        {isShown
          ? `This is a conflict copy of ${other}. Your agent may not read it.`
          : `Syncing left a conflict copy, which may hold changes that are not here: ${other}`}
      </Notice>
    );
  });
}
