import { openMaybes } from '../../../shared/plan/items';
import { usePlan } from './plan';
import { useView } from './view';

/** Goes to the open maybe after the one with the focus, or to the first. */
export function showNextMaybe(): void {
  const plan = usePlan.getState().saved?.plan;
  const maybes = plan ? openMaybes(plan) : [];
  const focused = document.activeElement?.closest<HTMLElement>('[data-item]')?.dataset.item;
  const current = maybes.findIndex(({ id }) => id === focused);
  const next = maybes[(current + 1) % maybes.length];
  if (next) useView.setState({ view: 'plan', destination: { itemId: next.id, line: next.line } });
}
