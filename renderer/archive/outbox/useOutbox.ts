import { useMemo } from 'react';
import { outboxOf, type OutboxRow } from '../../../shared/archive/recent';
import { type Piles, triage } from '../../../shared/archive/triage';
import { useArchive } from '../../base/store/archive';
import { useToday } from '../../base/store/clock';

export function useOutbox(): { rows: OutboxRow[]; piles: Piles<OutboxRow> } {
  const plans = useArchive((archive) => archive.plans);
  const setAside = useArchive((archive) => archive.setAside);
  const today = useToday();
  return useMemo(() => {
    const rows = outboxOf(plans, today, setAside);
    return { rows, piles: triage(rows, setAside, today) };
  }, [plans, today, setAside]);
}
