import type { PlanDocument } from '../../shared/api/plans';
import { plural } from '../../shared/plural';
import { announce } from '../base/ui';

/** Tells screen readers what a rewrite has added, which others see as dots in the margin. */
export function announceArrivals(before: PlanDocument | null, after: PlanDocument): void {
  if (before?.path !== after.path) return;
  const arrivals = (['decision', 'task', 'draft'] as const).flatMap((type) => {
    const items = after.plan?.[`${type}s`] ?? [];
    const count = items.filter(({ id }) => after.fresh[id] === 'new' && !before.fresh[id]).length;
    return count > 0 ? [plural(count, `new ${type}`)] : [];
  });
  if (arrivals.length > 0) announce(`The plan has ${arrivals.join(', ')}`);
}
