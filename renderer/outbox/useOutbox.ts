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
    const byPath = new Map<string, Ask[]>();
    for (const { path, rev, type } of outboxOf(plans, today))
      byPath.set(path, [...(byPath.get(path) ?? []), { rev, open: type }]);
    const asks = [...byPath.values()].flat();
    const decisions = asks.filter(({ open }) => open === 'decision').length;
    return { byPath, decisions, drafts: asks.length - decisions };
  }, [plans, today]);
}
