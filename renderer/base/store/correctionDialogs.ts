import type { PlanLine } from '../../../shared/api/corrections';
import type { CorrectionRequest } from '../../../shared/correct/types';
import type { PlanDocument } from '../../../shared/api/plans';
import type { ItemType } from '../../../shared/contract/types';
import type { Subject } from './menu';

/** A line of one version of a plan, and the item on it that is meant. */
export type Spot = PlanLine & Pick<CorrectionRequest, 'line' | 'id'>;

export type CorrectionDialog =
  | { name: 'fix-reading'; spot?: Spot; subject?: Subject }
  | { name: 'always'; spot: Spot; as: ItemType | 'text'; type: ItemType }
  | { name: 'bounds'; document: PlanDocument; id: string; edge: 'start' | 'end' }
  | { name: 'promote'; as: ItemType }
  | { name: 'corrections' };

const NAMES: CorrectionDialog['name'][] = ['fix-reading', 'always', 'bounds', 'promote', 'corrections'];

export function isCorrectionDialog(dialog: { name: string } | null): dialog is CorrectionDialog {
  return NAMES.some((name) => name === dialog?.name);
}
