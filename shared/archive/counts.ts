import type { OpenCounts } from '../api/archive';
import { type ElsewhereById, isStillOpen } from '../elsewhere';
import type { ItemFacts, PlanFacts } from '../plan/types';

export function openCounts({ decisions, tasks, drafts }: PlanFacts, elsewhere?: ElsewhereById): OpenCounts {
  const count = (items: ItemFacts[]): number => items.filter((item) => isStillOpen(item, elsewhere)).length;
  return { decisions: count(decisions), tasks: count(tasks), drafts: count(drafts) };
}
