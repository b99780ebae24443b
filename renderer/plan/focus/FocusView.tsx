import { CircleCheckBig, CircleDashed } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { isStillOpen } from '../../../shared/elsewhere';
import { openMaybes } from '../../../shared/plan/items';
import type { Item, Plan } from '../../../shared/plan/types';
import { plural } from '../../../shared/plural';
import { ZONES } from '../../base/ui/zones';
import { useShownElsewhere } from '../../base/store/elsewhere';
import { ItemView } from '../../items/ItemView';
import { showNextMaybe } from '../../base/store/maybes';
import { nestedIn } from '../../items/parts/nesting';
import { SlotContext } from '../../base/rich/slots';
import { usePlan } from '../../base/store/plan';
import { showMode } from '../../base/store/view';
import { Button, EmptyState, GroupHeading } from '../../base/ui';
import { Column } from '../../base/ui/Page';
import styles from './FocusView.module.css';

/** Only what is open. What is closed here stays until the view is left, so that nothing jumps. */
export function FocusView({ plan }: { plan: Plan }): ReactElement {
  const items = usePlan((state) => state.items);
  const elsewhere = useShownElsewhere();
  const isOpen = (item: Item): boolean => isStillOpen(item, elsewhere);
  const [kept, setKept] = useState<ReadonlySet<string>>(new Set());
  const arrivals = [...items.values()].filter((item) => isOpen(item) && !kept.has(item.id));
  if (arrivals.length > 0) setKept(new Set([...kept, ...arrivals.map(({ id }) => id)]));

  const descendants = (item: Item | undefined): string[] =>
    item ? nestedIn(item).flatMap((id) => [id, ...descendants(items.get(id))]) : [];
  const nested = new Set([...kept].flatMap((id) => descendants(items.get(id))));
  const shown = (list: Item[]): Item[] => list.filter(({ id }) => kept.has(id) && !nested.has(id));

  const tasks = shown(plan.tasks);
  const headings = new Map<string | null, string>(plan.sections.map(({ id, heading }) => [id, heading]));
  const groups = [
    { ...ZONES.decisions, key: 'decisions', list: shown(plan.decisions) },
    ...[...new Set(tasks.map(({ sectionId }) => sectionId))].map((sectionId) => ({
      icon: ZONES.tasks.icon,
      name: headings.get(sectionId) || ZONES.tasks.name,
      key: `tasks of ${sectionId}`,
      list: tasks.filter((task) => task.sectionId === sectionId),
    })),
    { ...ZONES.drafts, key: 'drafts', list: shown(plan.drafts) },
  ].filter(({ list }) => list.length > 0);

  const isClear = ![...items.values()].some(isOpen);
  const maybes = openMaybes(plan).length;

  return (
    <SlotContext value={ItemView}>
      <Column>
        {groups.map(({ key, name, icon, list }) => (
          <section key={key} className={styles.group}>
            <GroupHeading icon={icon}>{name}</GroupHeading>
            {list.map(({ id }) => (
              <ItemView key={id} id={id} />
            ))}
          </section>
        ))}
        {isClear && maybes > 0 && (
          <EmptyState
            icon={CircleDashed}
            title={`${plural(maybes, 'thing')} might need you`}
            actions={<Button onClick={showNextMaybe}>Take a look</Button>}
          >
            No decision, task or draft is open for sure, but the plan has lines that may be one.
          </EmptyState>
        )}
        {isClear && maybes === 0 && (
          <EmptyState
            icon={CircleCheckBig}
            title="Nothing needs you"
            actions={<Button onClick={() => showMode('cockpit')}>Show the whole plan</Button>}
          >
            This plan has no open decision, task or draft. New ones appear here as your agent writes them.
          </EmptyState>
        )}
      </Column>
    </SlotContext>
  );
}
