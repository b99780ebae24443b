import { ListTree } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Plan } from '../../shared/plan/types';
import { menuEntry } from './commands/table';
import { leaveTrace } from '../base/follow/trail';
import { usePlan } from '../base/store/plan';
import { useView } from '../base/store/view';
import { Menu, type MenuEntry } from '../base/ui';

const FEWEST_SECTIONS = 3;
const INDENT = '\u2003';

function jumpTo(sectionId: string): void {
  const line = usePlan.getState().saved?.plan?.sections.find(({ id }) => id === sectionId)?.line;
  leaveTrace();
  useView.setState({ destination: { line } });
}

/** The plan's headings, two levels deep. */
export function Outline({ plan: { sections } }: { plan: Plan }): ReactElement | null {
  if (sections.length < FEWEST_SECTIONS) return null;
  const outermost = new Set(sections.filter(({ parentId }) => !parentId).map(({ id }) => id));
  const headings = sections
    .filter(({ parentId }) => !parentId || outermost.has(parentId))
    .map(({ id, heading, parentId }): MenuEntry => ({
      label: (parentId ? INDENT : '') + (heading || 'Untitled'),
      onSelect: () => jumpTo(id),
    }));
  return (
    <Menu
      icon={ListTree}
      label="Outline"
      data-outline
      entries={[menuEntry('expand-all'), menuEntry('collapse-all'), 'separator', ...headings]}
    />
  );
}
