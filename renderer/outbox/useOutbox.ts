import { useMemo } from 'react';
import type { Ask } from '../../shared/api/archive';
import { outboxOf } from '../../shared/archive/recent';
import { localDay } from '../../shared/days';
import { useArchive } from '../archive/store';

export interface Outbox {
  byPath: Map<string, Ask[]>;
  decisions: number;
  drafts: number;
}

export function useOutbox(): Outbox {
  const plans = useArchive((archive) => archive.plans);
  const today = localDay();
  return useMemo(() => {
    const byPath = outboxOf(plans, today);
    const asks = [...byPath.values()].flat();
    const decisions = asks.filter(({ open }) => open === 'decision').length;
    return { byPath, decisions, drafts: asks.length - decisions };
  }, [plans, today]);
}
