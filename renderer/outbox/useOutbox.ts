import { useMemo } from 'react';
import type { PlanSummary } from '../../shared/api/archive';
import { outboxPlans } from '../../shared/archive/recent';
import { localDay } from '../../shared/days';
import { useArchive } from '../archive/store';

export interface Outbox {
  plans: PlanSummary[];
  decisions: number;
  drafts: number;
}

export function useOutbox(): Outbox {
  const all = useArchive((archive) => archive.plans);
  const today = localDay();
  return useMemo(() => {
    const plans = outboxPlans(all, today);
    const total = (of: 'decisions' | 'drafts') => plans.reduce((sum, { open }) => sum + (open?.[of] ?? 0), 0);
    return { plans, decisions: total('decisions'), drafts: total('drafts') };
  }, [all, today]);
}
