import { Copy, TriangleAlert } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import type { PlanSummary } from '../../shared/api/archive';
import { useArchive } from '../archive/store';
import { planLabel } from '../plan/planName';
import { useToday } from '../store/clock';
import { showPlan } from '../store/plan';
import { classes } from '../ui';
import styles from './Sidebar.module.css';

const FIRST_PAGE = 8;
const NEXT_PAGES = 30;

export function PlanList({ current }: { current: string | null }): ReactElement {
  const plans = useArchive((archive) => archive.files);
  return (
    <>
      <PlanGroup name="Recent" plans={plans.filter(({ date }) => date)} current={current} />
      <PlanGroup name="Undated" plans={plans.filter(({ date }) => !date)} current={current} />
    </>
  );
}

interface PlanGroupProps {
  name: string;
  plans: PlanSummary[];
  current: string | null;
}

function PlanGroup({ name, plans, current }: PlanGroupProps): ReactElement | null {
  const [limit, setLimit] = useState(FIRST_PAGE);
  if (plans.length === 0) return null;
  return (
    <div role="group" aria-label={name}>
      <div className={styles.heading} aria-hidden>
        {name}
      </div>
      {plans.slice(0, limit).map((plan) => (
        <PlanLink key={plan.path} plan={plan} isCurrent={plan.path === current} />
      ))}
      {plans.length > limit && (
        <button
          type="button"
          className={classes(styles.plan, styles.more)}
          onClick={() => setLimit(limit + NEXT_PAGES)}
        >
          Show more
        </button>
      )}
    </div>
  );
}

const PlanLink = memo(function PlanLink({ plan, isCurrent }: { plan: PlanSummary; isCurrent: boolean }) {
  const { path, open, problem, conflictOf } = plan;
  const { name, detail } = planLabel(plan, useToday());
  const count = open ? open.decisions + open.tasks + open.drafts : 0;
  return (
    <button
      type="button"
      className={styles.plan}
      title={problem ?? path}
      aria-current={isCurrent ? 'page' : undefined}
      onClick={() => showPlan(path)}
    >
      <span className={styles.name}>
        {name} <span className={styles.detail}>{detail}</span>
      </span>{' '}
      {conflictOf && <Copy className={styles.flag} role="img" aria-label="Sync conflict" />}
      {problem && <TriangleAlert className={styles.flag} role="img" aria-label="Cannot be read as a plan" />}
      {count > 0 && (
        <span className={styles.note}>
          {count}
          <span className="visually-hidden"> open</span>
        </span>
      )}
    </button>
  );
});
