import { Sunrise } from 'lucide-react';
import type { ReactElement } from 'react';
import { useApp } from '../../base/store';
import { useCanStartToday } from '../../base/store/days';
import { startToday } from '../../base/store/startToday';
import { Button } from '../../base/ui';
import { useInbox } from './store';
import { useFolders } from './useEntries';

/** Starts today's plan in the open folder. In other folders, "Add to today" offers the same. */
export function StartTodayButton(): ReactElement | null {
  const canStart = useCanStartToday();
  const folder = useApp(({ app }) => app?.folder);
  const hasSeveral = useFolders().length > 1;
  if (!canStart || folder?.problem) return null;

  function start(): void {
    const { entries, selected } = useInbox.getState();
    const chosen = entries?.filter((entry) => selected.has(entry.name) && entry.folder === folder?.root);
    startToday(chosen?.filter(({ type }) => type === 'task').map(({ key }) => key));
  }

  return (
    <Button size="small" variant="ghost" icon={Sunrise} onClick={start}>
      Start today’s plan{hasSeveral && ` in ${folder?.name}`}…
    </Button>
  );
}
