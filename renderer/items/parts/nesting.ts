import type { Rich } from '../../../shared/plan/rich';
import type { Item } from '../../../shared/plan/types';
import { slotsIn } from '../../base/rich/slots';

function partsOf(item: Item): Rich[][] {
  if (item.type === 'task') return [item.details];
  const options = item.type === 'decision' ? item.options.map(({ details }) => details) : [];
  return [item.context, ...options, item.remarks];
}

/** The ids of the items that stand directly inside this one. */
export function nestedIn(item: Item): string[] {
  return partsOf(item).flatMap(slotsIn);
}
