import {
  createContext,
  use,
  useDeferredValue,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
} from 'react';
import type { Plan } from '../../../shared/plan/types';
import { ItemView } from '../../items/ItemView';
import { Handover } from './Handover';
import { Opening } from './Opening';
import { RichText } from '../../base/rich/RichText';
import { SlotContext } from '../../base/rich/slots';
import { revealFirstOpen } from '../../base/keys/reveal';
import { classes } from '../../base/ui';
import { useArrangement } from '../../base/store/arrangement';
import styles from './CockpitView.module.css';
import { Fold } from './Fold';
import { arrangeColumns, layOut, type ZonedGroup } from './layout';
import { Gathered, SectionGroup } from './SectionGroup';
import { useIsFirstFrame, useWasPainted } from './firstFrame';
import { titleBesidesDate } from './title';

const GROUPS_ON_FIRST_SCREEN = 2;
/** With more groups than this, the browser is told to pass over those that are off screen. */
const MANY_GROUPS = 12;

const GatheredContext = createContext<ReadonlySet<string>>(new Set());

function CockpitSlot({ id }: { id: string }): ReactElement | null {
  return use(GatheredContext).has(id) ? null : <ItemView id={id} />;
}

/**
 * The cockpit: what needs the user first, the day's schedule beside it, and other reading folded below. A
 * briefing keeps its written order.
 */
export function CockpitView({ path, plan }: { path: string; plan: Plan }): ReactElement {
  const { groups, gathered, isIntroWork } = useMemo(() => layOut(plan), [plan]);
  const isRailClosed = useArrangement((arrangement) => arrangement.isRailClosed);
  const { isDocument, summary, work, rail, below } = arrangeColumns(plan, groups, isRailClosed);
  const title = useMemo(() => plan.title && titleBesidesDate(plan.title, plan.date), [plan.title, plan.date]);
  const keepsOrder = isDocument || summary.length > 0;
  const most = useDeferredValue(useIsFirstFrame()) ? GROUPS_ON_FIRST_SCREEN : Infinity;
  const [opensAtWork] = useState(!isDocument);
  useLayoutEffect(() => {
    if (most === Infinity && opensAtWork) revealFirstOpen();
  }, [most, opensAtWork]);
  const isLong = Object.values(groups).flat().length > MANY_GROUPS;
  const hasSizes = useWasPainted(most === Infinity);

  const gatheredIds = JSON.stringify([...gathered.decisions, ...gathered.drafts]);
  const gatheredSet = useMemo(() => new Set<string>(JSON.parse(gatheredIds)), [gatheredIds]);

  const draw = (parts: ZonedGroup[]): ReactElement[] =>
    parts
      .filter(({ zone, group }) => groups[zone].indexOf(group) < most)
      .map(({ zone, group, startsOpen = false }) =>
        zone === 'reading' ? (
          <Fold key={group[0].id} path={path} group={group} startsOpen={startsOpen} />
        ) : (
          <SectionGroup key={group[0].id} path={path} zone={zone} group={group} />
        ),
      );

  return (
    <GatheredContext value={gatheredSet}>
      <SlotContext value={CockpitSlot}>
        <div
          className={classes(
            styles.cockpit,
            rail.length > 0 && styles.withRail,
            isLong && hasSizes && styles.long,
          )}
        >
          <div className={styles.work}>
            <Handover path={path} />
            <Opening plan={plan} title={title} intro={isIntroWork ? [] : plan.intro} isBrief={!isDocument} />
            {isIntroWork && keepsOrder && <RichText nodes={plan.intro} />}
            {draw(summary)}
            {draw(groups.decisions.map((group) => ({ zone: 'decisions', group })))}
            <Gathered zone="decisions" ids={gathered.decisions} isFirst={groups.decisions.length === 0} />
            {isIntroWork && !keepsOrder && <RichText nodes={plan.intro} />}
            {draw(work)}
            <Gathered zone="drafts" ids={gathered.drafts} isFirst={groups.drafts.length === 0} />
          </div>
          {rail.length > 0 && (
            <div className={styles.rail} data-rail>
              {draw(rail)}
            </div>
          )}
          <div className={styles.reading}>{draw(below)}</div>
        </div>
      </SlotContext>
    </GatheredContext>
  );
}
