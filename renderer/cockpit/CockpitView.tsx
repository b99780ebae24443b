import { createContext, use, useDeferredValue, useLayoutEffect, useMemo, type ReactElement } from 'react';
import type { Plan } from '../../shared/plan/types';
import { ItemView } from '../item/ItemView';
import { Opening } from '../plan/Opening';
import { RichText } from '../rich/RichText';
import { SlotContext } from '../rich/slots';
import { revealFirstOpen } from '../plan/reveal';
import { usePlan } from '../store/plan';
import { classes } from '../ui';
import styles from './CockpitView.module.css';
import { Fold } from './Fold';
import { layOut } from './layout';
import { Gathered, SectionGroup } from './SectionGroup';
import { useIsFirstFrame } from './firstFrame';

const RAIL = ['calendar', 'waiting', 'completed'] as const;

const GROUPS_ON_FIRST_SCREEN = 2;

const GatheredContext = createContext<ReadonlySet<string>>(new Set());

function CockpitSlot({ id }: { id: string }): ReactElement | null {
  return use(GatheredContext).has(id) ? null : <ItemView id={id} />;
}

/** What needs the user first, the day's surroundings beside it, and the reading folded below. */
export function CockpitView({ path, plan }: { path: string; plan: Plan }): ReactElement {
  const { groups, gathered, isIntroWork } = useMemo(() => layOut(plan), [plan]);
  const most = useDeferredValue(useIsFirstFrame()) ? GROUPS_ON_FIRST_SCREEN : Infinity;
  useLayoutEffect(() => {
    if (most === Infinity) revealFirstOpen();
  }, [most]);
  const hasItems = usePlan(({ items }) => items.size > 0);
  const gatheredIds = JSON.stringify([...gathered.decisions, ...gathered.drafts]);
  const gatheredSet = useMemo(() => new Set<string>(JSON.parse(gatheredIds)), [gatheredIds]);
  const hasRail = RAIL.some((zone) => groups[zone].length > 0);

  const draw = (zone: Exclude<keyof typeof groups, 'reading'>): ReactElement[] =>
    groups[zone]
      .slice(0, most)
      .map((group) => <SectionGroup key={group[0].id} path={path} zone={zone} group={group} />);

  return (
    <GatheredContext value={gatheredSet}>
      <SlotContext value={CockpitSlot}>
        <div className={classes(styles.cockpit, hasRail && styles.withRail)}>
          <div className={styles.work}>
            <Opening plan={plan} intro={isIntroWork ? [] : plan.intro} isBrief={hasItems} />
            {draw('decisions')}
            <Gathered zone="decisions" ids={gathered.decisions} isFirst={groups.decisions.length === 0} />
            {isIntroWork && <RichText nodes={plan.intro} />}
            {draw('tasks')}
            {draw('drafts')}
            <Gathered zone="drafts" ids={gathered.drafts} isFirst={groups.drafts.length === 0} />
          </div>
          {hasRail && <div className={styles.rail}>{RAIL.flatMap(draw)}</div>}
          <div className={styles.reading}>
            {groups.reading.slice(0, most).map((group) => (
              <Fold key={group[0].id} path={path} group={group} startsOpen={!hasItems} />
            ))}
          </div>
        </div>
      </SlotContext>
    </GatheredContext>
  );
}
