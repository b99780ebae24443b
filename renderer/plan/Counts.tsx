import { CircleCheck, CircleDashed, CircleHelp, Send } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { openCounts } from '../../shared/archive/counts';
import { isStillOpen } from '../../shared/elsewhere';
import { openMaybes } from '../../shared/plan/items';
import type { Item, Plan } from '../../shared/plan/types';
import { showNextMaybe } from '../base/store/maybes';
import { useShownElsewhere } from '../base/store/elsewhere';
import { useView } from '../base/store/view';
import { Button } from '../base/ui';
import styles from './PlanHeader.module.css';

export function Counts({ plan }: { plan: Plan }): ReactElement {
  const open = openCounts(plan, useShownElsewhere());
  const total = plan.tasks.filter(({ state }) => state !== 'cancelled').length;
  const maybes = openMaybes(plan).length;
  const done = total - open.tasks;
  return (
    <div className={styles.counts}>
      {open.decisions > 0 && (
        <Count items={plan.decisions}>
          <CircleHelp className={styles.icon} aria-hidden />
          <span>
            <strong>{open.decisions}</strong> to decide
          </span>
        </Count>
      )}
      {total > 0 && (
        <Count items={plan.tasks}>
          <svg className={styles.ring} viewBox="0 0 16 16" aria-hidden>
            <circle className={styles.track} cx="8" cy="8" r="6.5" />
            <circle
              className={styles.progress}
              cx="8"
              cy="8"
              r="6.5"
              pathLength={total}
              strokeDasharray={`${done} ${total}`}
            />
          </svg>
          <span>
            <strong>
              {done}/{total}
            </strong>{' '}
            done
          </span>
        </Count>
      )}
      {open.drafts > 0 && (
        <Count items={plan.drafts}>
          <Send className={styles.icon} aria-hidden />
          <span>
            <strong>{open.drafts}</strong> to send
          </span>
        </Count>
      )}
      {maybes > 0 && (
        <Button
          className={styles.count}
          variant="ghost"
          // The focus stays on the maybe that was shown last, so that each press goes to the next.
          onMouseDown={(event) => event.preventDefault()}
          onClick={showNextMaybe}
        >
          <CircleDashed aria-hidden />
          {maybes} might need you
        </Button>
      )}
      {open.decisions + open.tasks + open.drafts + maybes === 0 && (
        <span className={styles.clear}>
          <CircleCheck aria-hidden />
          Nothing needs you
        </span>
      )}
    </div>
  );
}

/** Pressing a count goes to the first open item of its kind. */
function Count({ items, children }: { items: Item[]; children: ReactNode }): ReactElement {
  const elsewhere = useShownElsewhere();
  const first = items.find((item) => isStillOpen(item, elsewhere)) ?? items[0];
  return (
    <Button
      className={styles.count}
      variant="ghost"
      onClick={() => useView.setState({ destination: { itemId: first?.id } })}
    >
      {children}
    </Button>
  );
}
